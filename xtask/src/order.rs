//! Puts like functions side by side in a module, where gzip can see that they are alike.

use std::convert::Infallible;

use anyhow::Result;
use wasm_encoder::reencode::{Error, Reencode};
use wasm_encoder::{CodeSection, FunctionSection, Module};
use wasmparser::{
    CodeSectionReader, FunctionBody, FunctionSectionReader, Parser, Payload, TypeRef,
};

/// The same module, with its functions in the order of their opcodes.
pub fn sort_functions(wasm: &[u8]) -> Result<Vec<u8>> {
    let (mut imported, mut keys) = (0, Vec::new());
    for payload in Parser::new(0).parse_all(wasm) {
        match payload? {
            Payload::ImportSection(section) => {
                for import in section.into_imports() {
                    imported += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => keys.push(opcodes(&body, wasm)?),
            _ => {}
        }
    }
    let mut order = Vec::from_iter(0..keys.len());
    order.sort_by_key(|&old| &keys[old]);
    let mut new_indices = Vec::from_iter(0..imported + keys.len() as u32);
    for (new, &old) in (imported..).zip(&order) {
        new_indices[imported as usize + old] = new;
    }

    let mut module = Module::new();
    Sorter { order, new_indices }.parse_core_module(&mut module, Parser::new(0), wasm)?;
    let sorted = module.finish();
    wasmparser::validate(&sorted)?;
    Ok(sorted)
}

/// The first byte of each instruction. Copies of a generic function differ mostly in the others.
fn opcodes(body: &FunctionBody, wasm: &[u8]) -> Result<Vec<u8>> {
    let instructions = body.get_operators_reader()?.into_iter_with_offsets();
    instructions.map(|it| Ok(wasm[it?.1])).collect()
}

struct Sorter {
    /// The old places of the module's own functions, in their new order.
    order: Vec<usize>,
    /// By old index. Imported functions come first, and stay.
    new_indices: Vec<u32>,
}

impl Reencode for Sorter {
    type Error = Infallible;

    fn function_index(&mut self, old: u32) -> Result<u32, Error> {
        Ok(self.new_indices[old as usize])
    }

    fn parse_function_section(
        &mut self,
        functions: &mut FunctionSection,
        section: FunctionSectionReader,
    ) -> Result<(), Error> {
        let types: Vec<u32> = section.into_iter().collect::<Result<_, _>>()?;
        for &old in &self.order {
            functions.function(types[old]);
        }
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        code: &mut CodeSection,
        section: CodeSectionReader,
    ) -> Result<(), Error> {
        let bodies: Vec<FunctionBody> = section.into_iter().collect::<Result<_, _>>()?;
        let order = self.order.clone();
        (order.into_iter()).try_for_each(|old| self.parse_function_body(code, bodies[old].clone()))
    }
}
