function Icon({ name, path }: { name: string; path: string }) {
  return (
    <svg className={`icon-${name} size-6`} viewBox="0 0 24 24" fill="none" stroke="currentColor" aria-hidden="true">
      <path d={path} strokeWidth={2} />
    </svg>
  );
}

export const CartIcon = () => <Icon name="cart" path="M3 4h3l2 12h11l2-9H7" />;
export const CloseIcon = () => <Icon name="close" path="M5 5l14 14M19 5L5 19" />;
export const SearchIcon = () => <Icon name="search" path="M4 10a6 6 0 1012 0 6 6 0 00-12 0m10 4l6 6" />;
