/** A chosen file can no longer be read once it has been moved or deleted, or in most browsers changed. */
export function isReadable(file: File): Promise<boolean> {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}
