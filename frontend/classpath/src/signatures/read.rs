//! Bytes to symbols. A symbol is made when something mentions it, and its type when that is asked for.

use super::{ArgumentTag, ConstantTag, HEADER_WORDS, MAGIC, ROOT, SymbolTag, TypeTag, VERSION};
use crate::{Error, absent_class};
use rustc_hash::FxHashMap;
use scalade_syntax::{Constant, MAX_NESTING, Name, Span, keep};
use scalade_types::{Annotation, AnnotationArg, Flags, Loader, Namespace, Sym, SymKind, Ty, TyKind, add_loader, defs};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Makes a library known to this thread's symbol table, after the loaders added so far.
pub fn install(bytes: &'static [u8]) -> Result<(), Error> {
    load(bytes).map(drop)
}

/// The archives of the shares of one program, which refer to each other by name.
pub struct Parts(Vec<&'static Archive>);

impl Parts {
    pub fn install(parts: impl IntoIterator<Item = &'static [u8]>) -> Result<Parts, Error> {
        parts.into_iter().map(load).collect::<Result<_, _>>().map(Parts)
    }

    /// One archive of them all. Whatever they were compiled against must have been installed by now.
    pub fn joined(&self) -> Vec<u8> {
        let members =
            |&archive: &&'static Archive| archive.index.iter().filter_map(move |entry| archive.sym(word(entry, 2)?));
        super::write::archive(&self.0.iter().flat_map(members).filter(|sym| !sym.is_package()).collect::<Vec<_>>())
    }
}

fn load(bytes: &'static [u8]) -> Result<&'static Archive, Error> {
    let archive = keep(open(bytes)?);
    add_loader(Rc::new(LibraryLoader(archive)));
    Ok(archive)
}

/// Whether [`install`] would take them.
pub fn check(bytes: &'static [u8]) -> Result<(), Error> {
    open(bytes).map(drop)
}

fn open(bytes: &'static [u8]) -> Result<Archive, Error> {
    let words = bytes.as_chunks().0;
    if words.first() == Some(MAGIC) && word(words, 1).is_some_and(|version| version > VERSION) {
        return Err(Error("it was compiled by a later Scalade, to which you could upgrade".to_owned()));
    }
    Archive::new(words, bytes).ok_or_else(|| Error("its signatures are damaged".to_owned()))
}

type Words = &'static [[u8; 4]];

fn word(words: &[[u8; 4]], index: u32) -> Option<u32> {
    words.get(index as usize).copied().map(u32::from_le_bytes)
}

/// One kind of record: where each starts, and those that have been read.
struct Table<T> {
    offsets: Words,
    read: RefCell<FxHashMap<u32, T>>,
}

impl<T: Copy> Table<T> {
    fn new(offsets: Words) -> Self {
        Table { offsets, read: RefCell::default() }
    }

    fn get(&self, number: u32) -> Option<T> {
        self.read.borrow().get(&number).copied()
    }

    fn set(&self, number: u32, item: T) -> T {
        *self.read.borrow_mut().entry(number).or_insert(item)
    }
}

/// Its methods give `None` where the bytes are damaged.
struct Archive {
    names: Table<Name>,
    symbols: Table<Sym>,
    types: Table<Ty>,
    index: &'static [[[u8; 4]; 3]],
    data: &'static [u8],
    /// How many records are being read, each for the one before.
    depth: Cell<u32>,
}

struct LibraryLoader(&'static Archive);

impl Loader for LibraryLoader {
    fn load(&self, package: Sym, name: Name) -> bool {
        let mut found = false;
        for sym in self.0.members(package, name).into_iter().filter_map(|number| self.0.sym(number)) {
            if !sym.is_package() && !package.raw_decls().first(name, sym.namespace()).exists() {
                package.raw_decls().enter(sym);
                found = true;
            }
        }
        found
    }
}

impl Archive {
    fn new(words: Words, bytes: &'static [u8]) -> Option<Archive> {
        let header = |index| word(words, index).map(|word| word as usize);
        if words.first() != Some(MAGIC) || header(2)? != bytes.len() {
            return None;
        }
        let mut rest = words.get(HEADER_WORDS..)?;
        let names = Table::new(rest.split_off(..header(3)?)?);
        let symbols = Table::new(rest.split_off(..header(4)?)?);
        let types = Table::new(rest.split_off(..header(5)?)?);
        let index = rest.split_off(..header(6)? * 3)?.as_chunks().0;
        symbols.set(0, Sym::NONE);
        symbols.set(ROOT, Sym::ROOT);
        Some(Archive {
            names,
            symbols,
            types,
            index,
            depth: Cell::new(0),
            data: &bytes[(words.len() - rest.len()) * 4..],
        })
    }

    /// The numbers of the classes, objects and packages with this name in a package.
    fn members(&'static self, package: Sym, name: Name) -> Vec<u32> {
        let number = if package == Sym::ROOT {
            Some(ROOT)
        } else {
            let candidates = self.members(package.owner(), package.name());
            candidates.into_iter().find(|&number| self.sym(number) == Some(package))
        };
        let wanted = (number, Some(name.as_str()));
        let key = |entry: &[[u8; 4]; 3]| (word(entry, 0), word(entry, 1).and_then(|name| self.text(name)));
        let from = &self.index[self.index.partition_point(|entry| key(entry) < wanted)..];
        from.iter().take_while(|entry| key(entry) == wanted).filter_map(|entry| word(entry, 2)).collect()
    }

    fn record(&'static self, offsets: Words, number: u32) -> Option<Record> {
        Some(Record { archive: self, rest: self.data.get(word(offsets, number)? as usize..)? })
    }

    fn text(&'static self, number: u32) -> Option<&'static str> {
        let mut record = self.record(self.names.offsets, number)?;
        let length = record.number()?;
        str::from_utf8(record.rest.get(..length as usize)?).ok()
    }

    fn name(&'static self, number: u32) -> Option<Name> {
        self.names.get(number).or_else(|| Some(self.names.set(number, self.text(number)?.into())))
    }

    fn sym(&'static self, number: u32) -> Option<Sym> {
        self.symbols
            .get(number)
            .or_else(|| self.nested(|| self.record(self.symbols.offsets, number)?.symbol_record(number)))
    }

    fn ty(&'static self, number: u32) -> Option<Ty> {
        let read = || Some(self.types.set(number, self.record(self.types.offsets, number)?.type_record()?));
        self.types.get(number).or_else(|| self.nested(read))
    }

    /// Damaged records may refer to each other in a circle.
    fn nested<T>(&self, read: impl FnOnce() -> Option<T>) -> Option<T> {
        let depth = self.depth.replace(self.depth.get() + 1);
        let item = (depth < 2 * MAX_NESTING).then(read).flatten();
        self.depth.set(depth);
        item
    }
}

#[derive(Clone, Copy)]
struct Record {
    archive: &'static Archive,
    rest: &'static [u8],
}

/// What a library mentions and the class path lacks is an empty class or object.
fn external(owner: Sym, name: Name, namespace: Namespace) -> Sym {
    let found = owner.decl(name, namespace);
    // Types mention only stable terms. Any other is just the owner of a local symbol, for which each overload will do.
    let stable = found.iter().find(|sym| sym.is_module() || sym.is_value());
    stable.or(found.first()).copied().unwrap_or_else(|| match namespace {
        Namespace::Type => absent_class(owner, name),
        Namespace::Term => {
            let module = Sym::new_module(owner, name, Flags::empty(), Span::NONE);
            module.module_class().set_info(Ty::class_info(&[defs().any_ref]));
            module
        }
    })
}

impl Record {
    fn number(&mut self) -> Option<u64> {
        let length = self.rest.iter().position(|&byte| byte < 0x80)? + 1;
        Some(self.rest.split_off(..length)?.iter().rfold(0, |number, &byte| number << 7 | u64::from(byte & 0x7f)))
    }

    fn list<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.number()?).map(|_| read(self)).collect()
    }

    fn name(&mut self) -> Option<Name> {
        self.archive.name(self.number()? as u32)
    }

    fn sym(&mut self) -> Option<Sym> {
        self.archive.sym(self.number()? as u32)
    }

    fn ty(&mut self) -> Option<Ty> {
        self.archive.ty(self.number()? as u32)
    }

    fn symbol_record(mut self, number: u32) -> Option<Sym> {
        let (tag, owner, name) = (SymbolTag::from_number(self.number()?)?, self.sym()?, self.name()?);
        let symbols = &self.archive.symbols;
        // Making the owner also makes its type parameters and what its annotations mention.
        if let Some(made) = symbols.get(number) {
            return Some(made);
        }
        let known = |sym: Sym| Some(symbols.set(number, sym));
        let kind = match tag {
            SymbolTag::None => return known(Sym::NONE),
            SymbolTag::Package => return known(owner.enter_package(name)),
            SymbolTag::ExternalType => return known(external(owner, name, Namespace::Type)),
            SymbolTag::ExternalTerm => return known(external(owner, name, Namespace::Term)),
            SymbolTag::ExternalParam => return known(*owner.type_params().get(self.number()? as usize)?),
            SymbolTag::ModuleClass => return known(owner.module_class()),
            SymbolTag::Class => SymKind::Class,
            SymbolTag::Module => SymKind::Module,
            SymbolTag::AbstractType => SymKind::AbstractType,
            SymbolTag::Alias => SymKind::Alias,
            SymbolTag::Value => SymKind::Value,
            SymbolTag::Method => SymKind::Method,
        };
        let flags = self.flags()?;
        let sym = known(match kind {
            SymKind::Module => Sym::new_module(owner, name, flags, Span::NONE),
            _ => Sym::new(kind, owner, name, flags, Span::NONE),
        })?;
        self.access_and_annotations(sym)?;
        match kind {
            SymKind::Class => {
                sym.set_type_params(Sym::list(&self.list(Self::sym)?));
                self.defer_template(sym);
            }
            SymKind::Module => {
                sym.module_class().add_flags(self.flags()?);
                self.access_and_annotations(sym.module_class())?;
                self.defer_template(sym.module_class());
            }
            _ => sym.set_completer(move |sym| sym.set_info(self.ty().unwrap_or(Ty::ERROR))),
        }
        Some(sym)
    }

    fn flags(&mut self) -> Option<Flags> {
        self.number().map(Flags::from_bits_retain)
    }

    fn access_and_annotations(&mut self, sym: Sym) -> Option<()> {
        sym.set_within(self.sym()?);
        sym.set_annotations(self.list(Self::annotation)?.leak());
        Some(())
    }

    fn defer_template(mut self, class: Sym) {
        class.set_completer(move |class| class.set_info(self.template(class).unwrap_or(Ty::ERROR)));
    }

    fn template(&mut self, class: Sym) -> Option<Ty> {
        self.list(Self::sym)?.into_iter().for_each(|member| class.raw_decls().enter(member));
        class.set_self_value(self.sym()?);
        self.list(Self::sym)?.into_iter().for_each(|child| class.add_child(child));
        self.ty()
    }

    fn annotation(&mut self) -> Option<Annotation> {
        Some(Annotation {
            class: self.sym()?,
            args: self.list(|record| Some((record.name()?, record.argument()?)))?.leak(),
        })
    }

    fn argument(&mut self) -> Option<AnnotationArg> {
        Some(match ArgumentTag::from_number(self.number()?)? {
            ArgumentTag::Constant => AnnotationArg::Constant(self.constant()?),
            ArgumentTag::Class => AnnotationArg::Class(self.ty()?),
            ArgumentTag::Enum => AnnotationArg::Enum(self.sym()?),
            ArgumentTag::Array => AnnotationArg::Array(self.list(Self::argument)?.leak()),
            ArgumentTag::Nested => AnnotationArg::Nested(self.annotation()?),
            ArgumentTag::Computed => AnnotationArg::Computed,
        })
    }

    fn constant(&mut self) -> Option<Constant> {
        let (tag, bits) = (ConstantTag::from_number(self.number()?)?, self.number()?);
        Some(match tag {
            ConstantTag::Unit => Constant::Unit,
            ConstantTag::Null => Constant::Null,
            ConstantTag::Boolean => Constant::Boolean(bits != 0),
            ConstantTag::Byte => Constant::Byte(bits as i8),
            ConstantTag::Short => Constant::Short(bits as i16),
            ConstantTag::Char => Constant::Char(bits as u16),
            ConstantTag::Int => Constant::Int(bits as i32),
            ConstantTag::Long => Constant::Long(bits as i64),
            ConstantTag::Float => Constant::Float(bits as u32),
            ConstantTag::Double => Constant::Double(bits),
            ConstantTag::String => {
                Constant::String((0..bits).map(|_| Some(self.number()? as u16)).collect::<Option<Vec<_>>>()?.leak())
            }
        })
    }

    fn type_record(mut self) -> Option<Ty> {
        let tag = TypeTag::from_number(self.number()?)?;
        if tag == TypeTag::Constant {
            return self.constant().map(Ty::constant);
        }
        let (symbols, types) = (self.list(Self::sym)?, self.list(Self::ty)?);
        Some(match (tag, &symbols[..], &types[..]) {
            (TypeTag::None, [], []) => Ty::NONE,
            (TypeTag::Error, [], []) => Ty::ERROR,
            (TypeTag::This, &[class], []) => Ty::this(class),
            (TypeTag::Single, &[sym], &[prefix]) => Ty::single(prefix, sym),
            (TypeTag::Ref, &[sym], [prefix, args @ ..]) => Ty::reference(*prefix, sym, args),
            (TypeTag::Refined, &[class], parents) => Ty::intern(TyKind::Refined(Ty::list(parents), class)),
            (TypeTag::Existential, bound, &[ty]) => Ty::existential(bound, ty),
            (TypeTag::Annotated, &[class], &[ty]) => Ty::intern(TyKind::Annotated(ty, class)),
            (TypeTag::ByName, [], &[ty]) => Ty::by_name(ty),
            (TypeTag::Repeated, [], &[ty]) => Ty::repeated(ty),
            (TypeTag::Bounds, [], &[lower, upper]) => Ty::bounds(lower, upper),
            (TypeTag::ClassInfo, [], parents) => Ty::class_info(parents),
            (TypeTag::Method, params, [result, types @ ..]) => Ty::method(params, types, *result),
            (TypeTag::Nullary, [], &[result]) => Ty::nullary(result),
            (TypeTag::Poly, params, &[result]) => Ty::poly(params, result),
            _ => return None,
        })
    }
}
