import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';

/** Gives an empty folder, which is removed after the file's last test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lumeo-sending-'));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
