//! Symbols to bytes. Each name, symbol and type is numbered when it is first mentioned, and written once.

use super::{ArgumentTag, ConstantTag, HEADER_WORDS, MAGIC, SymbolTag, TypeTag, VERSION};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_syntax::{Constant, Name};
use scalade_types::tree::Unit;
use scalade_types::{Annotation, AnnotationArg, Sym, SymKind, Ty, TyKind, defs};
use std::hash::Hash;

/// The signatures of the top-level classes and objects of checked sources.
pub fn write(units: &[Unit]) -> Vec<u8> {
    let classes = units.iter().flat_map(|unit| &unit.classes).map(|class| class.sym);
    archive(&classes.map(|class| class.module().existing().unwrap_or(class)).collect::<Vec<_>>())
}

pub(super) fn archive(top_level: &[Sym]) -> Vec<u8> {
    let mut writer = Writer {
        top_level: top_level.iter().copied().collect(),
        names: Numbering::starting_with([]),
        symbols: Numbering::starting_with([Sym::NONE, Sym::ROOT]),
        types: Numbering::starting_with([Ty::NONE]),
        data: Vec::new(),
    };
    let index = writer.index(top_level);
    let (mut symbol_offsets, mut type_offsets) = (Vec::new(), Vec::new());
    loop {
        let offset = writer.data.len() as u32;
        if let Some(&sym) = writer.symbols.items.get(symbol_offsets.len()) {
            symbol_offsets.push(offset);
            writer.symbol_record(sym);
        } else if let Some(&ty) = writer.types.items.get(type_offsets.len()) {
            type_offsets.push(offset);
            writer.type_record(ty);
        } else {
            break;
        }
    }
    let mut name_offsets = Vec::new();
    for name in std::mem::take(&mut writer.names.items) {
        name_offsets.push(writer.data.len() as u32);
        writer.number(name.as_str().len() as u64);
        writer.data.extend(name.as_str().as_bytes());
    }
    let tables = [&name_offsets, &symbol_offsets, &type_offsets, index.as_flattened()].concat();
    let size = (HEADER_WORDS + tables.len()) * 4 + writer.data.len();
    let counts = [size, name_offsets.len(), symbol_offsets.len(), type_offsets.len(), index.len()];
    let words = [VERSION].into_iter().chain(counts.map(|count| count as u32)).chain(tables);
    MAGIC.iter().copied().chain(words.flat_map(u32::to_le_bytes)).chain(writer.data).collect()
}

struct Numbering<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, u32>,
}

impl<T: Copy + Eq + Hash> Numbering<T> {
    fn starting_with<const N: usize>(items: [T; N]) -> Self {
        Numbering { items: items.to_vec(), numbers: items.into_iter().zip(0..).collect() }
    }

    fn number(&mut self, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with(|| {
            self.items.push(item);
            self.items.len() as u32 - 1
        })
    }
}

struct Writer {
    top_level: FxHashSet<Sym>,
    names: Numbering<Name>,
    symbols: Numbering<Sym>,
    types: Numbering<Ty>,
    data: Vec<u8>,
}

impl Writer {
    /// The package, name and symbol of each top-level definition and of each package around one, sorted.
    fn index(&mut self, top_level: &[Sym]) -> Vec<[u32; 3]> {
        let members = top_level.iter().flat_map(|sym| sym.owners()).filter(|&sym| sym != Sym::ROOT);
        let entry =
            |sym: Sym| [self.symbols.number(sym.owner()), self.names.number(sym.name()), self.symbols.number(sym)];
        let mut index: Vec<[u32; 3]> = members.map(entry).collect();
        index.sort_by_key(|&[package, name, sym]| (package, self.names.items[name as usize].as_str(), sym));
        index.dedup();
        index
    }

    /// LEB128.
    fn number(&mut self, mut number: u64) {
        while number > 0x7f {
            self.data.push(0x80 | number as u8);
            number >>= 7;
        }
        self.data.push(number as u8);
    }

    fn list<T: Copy>(&mut self, items: &[T], write: impl Fn(&mut Self, T)) {
        self.number(items.len() as u64);
        items.iter().for_each(|&item| write(self, item));
    }

    fn name(&mut self, name: Name) {
        let number = self.names.number(name);
        self.number(number.into());
    }

    fn sym(&mut self, sym: Sym) {
        let number = self.symbols.number(sym);
        self.number(number.into());
    }

    fn ty(&mut self, ty: Ty) {
        let number = self.types.number(ty);
        self.number(number.into());
    }

    /// Whether it is a member of another library or of the JDK. Local symbols are always copied.
    fn is_external(&self, sym: Sym) -> bool {
        match sym.owner() {
            _ if sym.is_module_class() => self.is_external(sym.module()),
            _ if sym.is_local() => false,
            owner if owner.is_package() => !self.top_level.contains(&sym),
            owner => self.is_external(owner),
        }
    }

    fn symbol_tag(&self, sym: Sym) -> SymbolTag {
        let owner = sym.owner();
        match sym.kind() {
            SymKind::None => SymbolTag::None,
            SymKind::Package => SymbolTag::Package,
            _ if sym.is_module_class() => SymbolTag::ModuleClass,
            _ if self.is_external(sym) && sym.is_type() => SymbolTag::ExternalType,
            _ if self.is_external(sym) => SymbolTag::ExternalTerm,
            _ if owner.is_class() && self.is_external(owner) && owner.type_params().contains(&sym) => {
                SymbolTag::ExternalParam
            }
            SymKind::Class => SymbolTag::Class,
            SymKind::Module if sym.module_class().module() == sym => SymbolTag::Module,
            // The copy of an object in a refinement has no class of its own.
            SymKind::Module | SymKind::Value => SymbolTag::Value,
            SymKind::AbstractType => SymbolTag::AbstractType,
            SymKind::Alias => SymbolTag::Alias,
            SymKind::Method => SymbolTag::Method,
        }
    }

    fn symbol_record(&mut self, sym: Sym) {
        let tag = self.symbol_tag(sym);
        self.number(tag as u64);
        self.sym(if tag == SymbolTag::ModuleClass { sym.module() } else { sym.owner() });
        self.name(sym.name());
        match tag {
            SymbolTag::None | SymbolTag::Package | SymbolTag::ModuleClass => {}
            SymbolTag::ExternalType | SymbolTag::ExternalTerm => {}
            SymbolTag::ExternalParam => {
                self.number(sym.owner().type_params().iter().take_while(|&&param| param != sym).count() as u64)
            }
            SymbolTag::Class => {
                self.modifiers(sym);
                self.list(sym.type_params(), Self::sym);
                self.template(sym);
            }
            SymbolTag::Module => {
                self.modifiers(sym);
                self.modifiers(sym.module_class());
                self.template(sym.module_class());
            }
            SymbolTag::AbstractType | SymbolTag::Alias | SymbolTag::Value | SymbolTag::Method => {
                let info = sym.info();
                self.modifiers(sym);
                self.ty(info);
            }
        }
    }

    fn modifiers(&mut self, sym: Sym) {
        self.number(sym.flags().bits());
        self.sym(sym.within());
        self.list(sym.annotations(), Self::annotation);
    }

    fn template(&mut self, class: Sym) {
        self.list(&class.decls().all(), Self::sym);
        self.sym(class.self_value());
        self.list(&class.children(), Self::sym);
        self.ty(class.info());
    }

    fn annotation(&mut self, annotation: Annotation) {
        self.sym(annotation.class);
        self.list(annotation.args, |writer, (name, argument)| {
            writer.name(name);
            writer.argument(argument);
        });
    }

    fn argument(&mut self, argument: AnnotationArg) {
        match argument {
            AnnotationArg::Constant(value) => self.tag(ArgumentTag::Constant as u8).constant(value),
            AnnotationArg::Class(ty) => self.tag(ArgumentTag::Class as u8).ty(ty),
            AnnotationArg::Enum(sym) => self.tag(ArgumentTag::Enum as u8).sym(sym),
            AnnotationArg::Array(elements) => self.tag(ArgumentTag::Array as u8).list(elements, Self::argument),
            AnnotationArg::Nested(annotation) => self.tag(ArgumentTag::Nested as u8).annotation(annotation),
            AnnotationArg::Computed => self.number(ArgumentTag::Computed as u64),
        }
    }

    fn tag(&mut self, tag: u8) -> &mut Self {
        self.data.push(tag);
        self
    }

    fn constant(&mut self, value: Constant) {
        let (tag, bits) = match value {
            Constant::Unit => (ConstantTag::Unit, 0),
            Constant::Null => (ConstantTag::Null, 0),
            Constant::Boolean(value) => (ConstantTag::Boolean, value.into()),
            Constant::Byte(value) => (ConstantTag::Byte, (value as u8).into()),
            Constant::Short(value) => (ConstantTag::Short, (value as u16).into()),
            Constant::Char(value) => (ConstantTag::Char, value.into()),
            Constant::Int(value) => (ConstantTag::Int, (value as u32).into()),
            Constant::Long(value) => (ConstantTag::Long, value as u64),
            Constant::Float(bits) => (ConstantTag::Float, bits.into()),
            Constant::Double(bits) => (ConstantTag::Double, bits),
            Constant::String(units) => {
                return self.tag(ConstantTag::String as u8).list(units, |writer, unit| writer.number(unit.into()));
            }
        };
        self.tag(tag as u8).number(bits);
    }

    /// Every form of type but a constant is a tag, a list of symbols and a list of types.
    fn type_record(&mut self, ty: Ty) {
        let (tag, symbols, types): (_, &[Sym], Vec<Ty>) = match ty.kind() {
            TyKind::Constant(value) => return self.tag(TypeTag::Constant as u8).constant(value),
            TyKind::Var(var, args) => return self.type_record(var.instance().map_or(defs().any, |ty| ty.apply(args))),
            TyKind::None => (TypeTag::None, &[], vec![]),
            TyKind::Error | TyKind::Wildcard => (TypeTag::Error, &[], vec![]),
            TyKind::This(class) => (TypeTag::This, &[class], vec![]),
            TyKind::Single(prefix, sym) => (TypeTag::Single, &[sym], vec![prefix]),
            TyKind::Ref(prefix, sym, args) => (TypeTag::Ref, &[sym], [&[prefix], args].concat()),
            TyKind::Refined(parents, class) => (TypeTag::Refined, &[class], parents.to_vec()),
            TyKind::Existential(bound, ty) => (TypeTag::Existential, bound, vec![ty]),
            TyKind::Annotated(ty, class) => (TypeTag::Annotated, &[class], vec![ty]),
            TyKind::ByName(ty) => (TypeTag::ByName, &[], vec![ty]),
            TyKind::Repeated(ty) => (TypeTag::Repeated, &[], vec![ty]),
            TyKind::Bounds(lower, upper) => (TypeTag::Bounds, &[], vec![lower, upper]),
            TyKind::ClassInfo(parents) => (TypeTag::ClassInfo, &[], parents.to_vec()),
            TyKind::Method(params, types, result) => (TypeTag::Method, params, [&[result], types].concat()),
            TyKind::Nullary(result) => (TypeTag::Nullary, &[], vec![result]),
            TyKind::Poly(params, result) => (TypeTag::Poly, params, vec![result]),
        };
        self.tag(tag as u8).list(symbols, Self::sym);
        self.list(&types, Self::ty);
    }
}
