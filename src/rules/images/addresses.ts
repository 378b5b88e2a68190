export const imageFile = /\.(avif|bmp|gif|ico|jpe?g|png|svg|tiff?|webp)$/i;

/** Empty for an address that holds the picture itself. */
export function fileNameOf(address: string | null): string {
  if (!address || /^\s*(data|blob):/i.test(address)) return '';
  const path = address.replace(/[?#].*/, '');
  return path.slice(path.lastIndexOf('/') + 1).replaceAll('%20', ' ');
}
