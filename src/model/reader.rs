//! Turns a connection's blocks into typed values, gathering its inputs, remarks and errors on the way.

use super::fields::Fields;
use super::idle::ReadBlock;
use super::materials::Material;
use super::remark::Remark;
use super::seismic::Lateral;
use crate::record::{InputGroup, Place};
use crate::source::Diagnostic;

pub struct Reader<'a> {
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub inputs: Vec<InputGroup>,
    pub remarks: Vec<Remark>,
    pub materials: Vec<Material>,
    pub lateral: Lateral,
    pub blocks: Vec<ReadBlock>,
}

impl<'a> Reader<'a> {
    pub fn new(diagnostics: &'a mut Vec<Diagnostic>, lateral: Lateral) -> Reader<'a> {
        Reader {
            diagnostics,
            inputs: Vec::new(),
            remarks: Vec::new(),
            materials: Vec::new(),
            lateral,
            blocks: Vec::new(),
        }
    }

    /// Reads one block's own keys. `None` if it has a mistake, which has then been reported.
    pub fn read<T>(
        &mut self,
        side: &'static str,
        fields: &mut Fields,
        read: impl FnOnce(&mut Fields) -> Result<T, Diagnostic>,
    ) -> Option<T> {
        let place = Place { side, interface: fields.name };
        let is_interface = fields.role.is_interface();
        let remarks =
            fields.remarks.drain(..).map(|remark| if is_interface { Remark { place, ..remark } } else { remark });
        self.remarks.extend(remarks);
        if !fields.is_sound {
            return None;
        }
        fields.lateral = self.lateral;
        let value = self.report(read(fields))?;
        self.diagnostics.extend(fields.unused());
        self.blocks.push(ReadBlock::of(side, fields));
        self.materials.append(&mut fields.materials);
        let variant = fields.spec.variant;
        let title = if variant.is_empty() { place.title() } else { format!("{}: {variant}", place.title()) };
        let inputs = fields.inputs();
        self.inputs.extend((!inputs.is_empty()).then_some(InputGroup { title, inputs }));
        Some(value)
    }

    /// Reads a block that may be absent. The outer `None` is a mistake; the inner one, absence.
    pub fn child<T>(
        &mut self,
        side: &'static str,
        parent: &mut Fields,
        name: &str,
        read: impl FnOnce(&mut Fields) -> Result<T, Diagnostic>,
    ) -> Option<Option<T>> {
        match parent.take_child(name) {
            Some(mut fields) => self.read(side, &mut fields, read).map(Some),
            None => parent.is_whole.then_some(None),
        }
    }

    pub fn report<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|error| self.diagnostics.push(error)).ok()
    }
}
