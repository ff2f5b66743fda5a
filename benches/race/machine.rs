//! Where the scanners run.

/// What the contestants are built for.
#[derive(Clone, Copy, PartialEq)]
pub enum Machine {
    Host,
    /// WebAssembly with its vector instructions, under node.
    Simd128,
    /// WebAssembly without them.
    Wasm,
    /// 64-bit ARM, under qemu.
    Arm,
}

impl Machine {
    pub fn parse(name: &str) -> Result<Self, &'static str> {
        let all = [Self::Host, Self::Simd128, Self::Wasm, Self::Arm];
        all.into_iter().find(|machine| machine.name() == name).ok_or("the machines are host, simd128, wasm and arm")
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Host => "host",
            Self::Simd128 => "simd128",
            Self::Wasm => "wasm",
            Self::Arm => "arm",
        }
    }

    /// Cargo's name for the target, and the flags for rustc.
    pub fn target(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Host => None,
            Self::Simd128 => Some(("wasm32-unknown-unknown", "-Ctarget-feature=+simd128")),
            Self::Wasm => Some(("wasm32-unknown-unknown", "")),
            Self::Arm => {
                Some(("aarch64-unknown-linux-gnu", "-Clinker=aarch64-linux-gnu-gcc -Ctarget-feature=+crt-static"))
            }
        }
    }
}
