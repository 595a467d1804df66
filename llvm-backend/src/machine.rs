//! What depends on the processor that a program is for.

use crate::Error;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum Machine {
    #[default]
    X86_64,
    Aarch64,
}

impl Machine {
    pub fn triple(self) -> &'static str {
        match self {
            Machine::X86_64 => "x86_64-unknown-linux-gnu",
            Machine::Aarch64 => "aarch64-unknown-linux-gnu",
        }
    }

    /// The C compiler that links for it, and the Debian packages of that and of the C library.
    pub fn toolchain(self) -> [&'static str; 3] {
        match self {
            Machine::X86_64 => ["cc", "gcc", "libc6-dev"],
            Machine::Aarch64 => ["aarch64-linux-gnu-gcc", "gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross"],
        }
    }

    /// As one object file.
    pub fn runtime(self) -> Result<&'static [u8], Error> {
        let object: &[u8] = match self {
            Machine::X86_64 => include_bytes!(concat!(env!("OUT_DIR"), "/x86_64-unknown-linux-gnu.o")),
            Machine::Aarch64 => include_bytes!(concat!(env!("OUT_DIR"), "/aarch64-unknown-linux-gnu.o")),
        };
        Some(object).filter(|object| !object.is_empty()).ok_or_else(|| {
            Error::MissingTool(format!(
                "this compiler has no runtime for {0}, since Rust lacked that target when it was built: run \
                 `scripts/install-cross` or `rustup target add {0}`, and build it again",
                self.triple()
            ))
        })
    }

    pub(crate) fn portable_cpu(self) -> &'static str {
        match self {
            // Has SSE 4.2 and POPCNT, like every processor since 2011.
            Machine::X86_64 => "x86-64-v2",
            Machine::Aarch64 => "generic",
        }
    }

    pub(crate) fn trap(self) -> &'static str {
        if self == Machine::X86_64 { "int3" } else { "brk 0" }
    }

    pub(crate) fn stack_pointer(self) -> &'static str {
        if self == Machine::X86_64 { "rsp" } else { "sp" }
    }

    /// The instruction after which other threads see all earlier stores first. On x86 they do anyway.
    pub(crate) fn store_fence(self) -> &'static str {
        if self == Machine::X86_64 { "fence syncscope(\"singlethread\") release" } else { "fence release" }
    }
}
