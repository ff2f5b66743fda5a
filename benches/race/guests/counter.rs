//! A plugin for qemu that prints how many instructions a program ran. `arm.rs` builds it, and adds its version.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

type Block = *mut ();

unsafe extern "C" {
    fn qemu_plugin_register_vcpu_tb_trans_cb(plugin: u64, translated: unsafe extern "C" fn(u64, Block));
    fn qemu_plugin_register_vcpu_tb_exec_cb(block: Block, runs: extern "C" fn(u32, usize), flags: u32, data: usize);
    fn qemu_plugin_register_atexit_cb(plugin: u64, ends: extern "C" fn(u64, usize), data: usize);
    fn qemu_plugin_tb_n_insns(block: Block) -> usize;
}

static COUNT: AtomicUsize = AtomicUsize::new(0);

/// The program has one thread, so the sum needs no lock.
extern "C" fn runs(_: u32, instructions: usize) {
    COUNT.store(COUNT.load(Relaxed) + instructions, Relaxed);
}

unsafe extern "C" fn translated(_: u64, block: Block) {
    // SAFETY: qemu passes a block that it is translating.
    unsafe { qemu_plugin_register_vcpu_tb_exec_cb(block, runs, 0, qemu_plugin_tb_n_insns(block)) }
}

extern "C" fn ends(_: u64, _: usize) {
    eprintln!("{}", COUNT.load(Relaxed));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn qemu_plugin_install(plugin: u64) -> i32 {
    // SAFETY: qemu passes the number of this plugin.
    unsafe {
        qemu_plugin_register_vcpu_tb_trans_cb(plugin, translated);
        qemu_plugin_register_atexit_cb(plugin, ends, 0);
    }
    0
}
