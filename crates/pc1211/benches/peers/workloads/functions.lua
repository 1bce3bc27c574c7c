local sin, exp, log, atan, sqrt = math.sin, math.exp, math.log, math.atan, math.sqrt
local s = 0
for _ = 1, tonumber(arg[1]) do
  s = 0
  for i = 1, 900 do local x = i/300; s = s + sin(x)*exp(-x) + log(1+x)*atan(x) + sqrt(x) end
end
print(s)
