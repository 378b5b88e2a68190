export function Picture({ src, description }: { src: string; description?: string }) {
  return <img src={src} alt={description} className="size-16 rounded" />;
}
