// Runs the consumers of one WebAssembly module for wasm.rs, and times each call.
const fs = require("fs");

const PAGE = 65536;
const [TEXT, RECORD, TALLY] = [8, 12, 64]; // The sizes of the types in abi.rs.
const guest = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(process.argv[1]))).exports;

// Seconds. With nothing to compile or collect, node's other threads are idle.
function now() {
  if (process.argv[2] !== "thread") return Number(process.hrtime.bigint()) / 1e9;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function read(length) {
  const bytes = Buffer.allocUnsafe(length);
  for (let at = 0, count; at < length; at += count) {
    if ((count = fs.readSync(0, bytes, at, length - at)) === 0) process.exit(0);
  }
  return bytes;
}

function write(bytes) {
  for (let at = 0; at < bytes.length; ) at += fs.writeSync(1, bytes, at);
}

// Pages that the module's allocator never hands out, since it did not ask for them.
let room = { at: 0, size: 0 };
function reserve(size) {
  if (size > room.size) room = { at: guest.memory.grow(Math.ceil(size / PAGE)) * PAGE, size };
  return room.at;
}

for (;;) {
  const [consumer, request] = [0, 1].map(() => read(read(4).readUInt32LE()));
  const count = request.readUInt32LE(), bytes = request.subarray(4 + 4 * count);
  const answerSize = TALLY + RECORD * (bytes.length + count);
  const texts = reserve(TEXT * count + answerSize + bytes.length), answer = texts + TEXT * count;
  let memory = Buffer.from(guest.memory.buffer), next = answer + answerSize;
  bytes.copy(memory, next);
  for (let index = 0; index < count; index++) {
    const length = request.readUInt32LE(4 + 4 * index);
    memory.writeUInt32LE(next, texts + TEXT * index);
    memory.writeUInt32LE(length, texts + TEXT * index + 4);
    next += length;
  }

  const name = consumer.toString();
  const parameters = { store: [texts, count, answer, bytes.length + count], tally: [answer, texts, count] }[name];
  const start = now();
  const result = guest[name](...(parameters ?? [texts, count]));
  const seconds = now() - start;

  memory = Buffer.from(guest.memory.buffer);
  if (!parameters) memory.writeBigInt64LE(result, answer);
  const length = name === "store" ? RECORD * result : name === "tally" ? TALLY : 8;
  const head = Buffer.alloc(12);
  head.writeUInt32LE(length, head.writeDoubleLE(seconds));
  write(head);
  write(memory.subarray(answer, answer + length));
}
