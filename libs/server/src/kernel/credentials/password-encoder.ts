import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Argon2id. Extend it, and name the class in the option `passwordEncoder`, to read another system's hashes. */
@Injectable()
export class PasswordEncoder {
  encode(password: string): Promise<string> {
    return hash(password, COST);
  }

  /** A hash that cannot be read matches nothing. */
  matches(password: string, encoded: string): Promise<boolean> {
    return verify(encoded, password).catch(() => false);
  }

  /** Whether the hash is weaker than a new one would be. It is then replaced at the next sign-in. */
  needsUpgrade(encoded: string): boolean {
    const [, memory, time] = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),/.exec(encoded) ?? [];
    return !(Number(memory) >= COST.memoryCost && Number(time) >= COST.timeCost);
  }
}
