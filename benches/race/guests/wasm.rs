//! Times WebAssembly modules under node.

use std::cell::RefCell;
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use crate::contestant::Contestant;
use crate::{Clock, Result};

/// A process of `wasm.js`. It lasts, so that node has long since optimised the module when it is timed.
struct Node(Child);

impl Node {
    fn call(&mut self, consumer: &str, request: &[u8]) -> Result<(Vec<u8>, f64)> {
        let (Some(input), Some(output)) = (&mut self.0.stdin, &mut self.0.stdout) else { unreachable!("piped") };
        for part in [consumer.as_bytes(), request] {
            input.write_all(&(part.len() as u32).to_le_bytes())?;
            input.write_all(part)?;
        }
        let (mut seconds, mut length) = ([0; 8], [0; 4]);
        output.read_exact(&mut seconds)?;
        output.read_exact(&mut length)?;
        let mut answer = vec![0; u32::from_le_bytes(length) as usize];
        output.read_exact(&mut answer)?;
        Ok((answer, f64::from_le_bytes(seconds)))
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        // This closes its input, which ends it.
        _ = self.0.wait();
    }
}

pub fn contestant(name: &str, module: &Path, clock: Clock) -> Result<Contestant> {
    let mut node = Command::new("node");
    // Only the optimising compiler runs, so no round is timed on a first, quick translation.
    node.args(["--no-liftoff", "--stack-size=7000", "--eval", include_str!("wasm.js")]).arg(module);
    node.arg(if clock == Clock::Thread { "thread" } else { "wall" });
    let child = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let node = RefCell::new(Node(child.map_err(|error| format!("cannot run node: {error}"))?));
    Ok(super::contestant(name, move |consumer, request| node.borrow_mut().call(consumer, request)))
}
