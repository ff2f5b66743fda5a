//! The choice of instructions for windows, at run time.

use core::arch::x86_64::{__cpuid_count, _xgetbv};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::blocks::{Avx2, Ssse3};
use crate::isa::Isa;
use crate::vector::Job;
use crate::vector::portable::Portable;

/// The best instructions that the processor has, as a number; or none of them before they are detected.
static BEST: AtomicU8 = AtomicU8::new(u8::MAX);

/// The best instructions that the processor has.
#[cold]
pub fn best() -> Isa {
    // An enclave may not ask.
    let isa = if cfg!(any(miri, target_env = "sgx")) { Isa::Portable } else { detect() };
    BEST.store(isa as u8, Relaxed);
    isa
}

/// Asks the processor itself, so that it needs no `std`.
#[allow(unused_unsafe, reason = "older compilers need it for `__cpuid_count`")]
fn detect() -> Isa {
    const SSSE3: u32 = 1 << 9;
    const PCLMULQDQ_POPCNT_OSXSAVE_AVX: u32 = 1 << 1 | 1 << 23 | 1 << 27 | 1 << 28;
    const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    const LZCNT: u32 = 1 << 5;
    /// The system saves the vector registers, at both widths.
    const SAVES_VECTORS: u32 = 0b110;

    // SAFETY: every x86-64 processor has the instruction.
    let leaf = |number| unsafe { __cpuid_count(number, 0) };
    let has = |bits: u32, wanted: u32| bits & wanted == wanted;
    let basic = leaf(1).ecx;
    if !has(basic, SSSE3) {
        return Isa::Portable;
    }
    let has_avx2 = has(basic, PCLMULQDQ_POPCNT_OSXSAVE_AVX)
        // SAFETY: OSXSAVE, which has just been found, says that the instruction may be used.
        && has(unsafe { _xgetbv(0) } as u32, SAVES_VECTORS)
        && leaf(0).eax >= 7
        && has(leaf(7).ebx, BMI1_AVX2_BMI2)
        && has(leaf(0x8000_0001).ecx, LZCNT);
    if has_avx2 { Isa::Avx2 } else { Isa::Ssse3 }
}

/// Runs `job` with the best instructions. Only what is inlined into it gains.
#[inline(always)]
pub fn with_vectors<J: Job>(job: J) -> J::Output {
    #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,pclmulqdq")]
    fn avx2<J: Job>(job: J) -> J::Output {
        job.run(Avx2::new())
    }
    #[target_feature(enable = "ssse3")]
    fn ssse3<J: Job>(job: J) -> J::Output {
        job.run(Ssse3::new())
    }
    #[inline(never)]
    fn others<J: Job>(job: J) -> J::Output {
        let known = [Isa::Portable, Isa::Ssse3, Isa::Avx2].get(usize::from(BEST.load(Relaxed))).copied();
        match known.unwrap_or_else(best).limited() {
            // SAFETY: `best` has found the features that the function enables.
            Isa::Avx2 => unsafe { avx2(job) },
            // SAFETY: as above; AVX2 is chosen only with SSSE3.
            Isa::Ssse3 => unsafe { ssse3(job) },
            _ => job.run(Portable),
        }
    }
    if BEST.load(Relaxed) == Isa::Avx2 as u8 && Isa::Avx2.limited() == Isa::Avx2 {
        // SAFETY: `best` has found the features that the function enables.
        return unsafe { avx2(job) };
    }
    others(job)
}

#[cfg(all(test, feature = "std"))]
#[test]
fn it_finds_what_the_standard_library_does() {
    use std::is_x86_feature_detected as has;
    let has_avx2 = has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt") && has!("pclmulqdq");
    assert_eq!((best() >= Isa::Ssse3, best() == Isa::Avx2), (has!("ssse3"), has_avx2));
}
