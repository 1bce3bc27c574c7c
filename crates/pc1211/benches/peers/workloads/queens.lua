local a, s, abs = {}, 0, math.abs
for _ = 1, tonumber(arg[1]) do
  local x = 31
  s = 0; a[x] = 0
  while x > 30 do
    a[x] = a[x] + 1
    if a[x] > 8 then
      x = x - 1
    else
      local y = x - 1
      while y >= 31 do
        local t = abs(a[x] - a[y])
        if t == 0 or t == x - y then break end
        y = y - 1
      end
      if y < 31 then
        if x == 38 then s = s + 1 else x = x + 1; a[x] = 0 end
      end
    end
  end
end
print(s)
