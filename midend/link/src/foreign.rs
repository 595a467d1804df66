//! What a program holds or needs beyond its own code.

use rustc_hash::FxHashMap;
use scalade_ir::Name;

#[derive(Debug, Default)]
pub struct Foreign {
    /// The jar for the JVM inside the program.
    pub java_classes: Vec<u8>,
    /// The name and the contents of each.
    pub resources: Vec<(String, Vec<u8>)>,
    /// By the name of the native function that stands for each. It may run any of the program's callbacks.
    pub c_functions: FxHashMap<Name, CFunction>,
    /// The symbols of a shared library, in the order of its table of entries. An executable has none.
    pub exports: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct CFunction {
    pub symbol: String,
    /// The method, as users write it.
    pub declaration: String,
    pub libraries: Vec<String>,
    /// If so, its last parameter is the address of the further arguments, as `Loans.variadic` lays them out.
    pub is_variadic: bool,
}

impl Foreign {
    pub fn is_shared_library(&self) -> bool {
        !self.exports.is_empty()
    }
}
