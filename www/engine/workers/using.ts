import { Instance } from "../../../pkg/nabla_sat";

/** Frees a wasm object after use. A worker in a long loop would wait too long for the garbage collector. */
export function using<Owned extends { free(): void }, Result>(object: Owned, use: (object: Owned) => Result): Result {
  try {
    return use(object);
  } finally {
    object.free();
  }
}

export function withPacked<Result>(packed: Uint8Array, use: (instance: Instance) => Result): Result {
  return using(Instance.unpack(packed), use);
}
