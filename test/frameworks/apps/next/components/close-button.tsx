import { CloseIcon } from "./icons";

export function CloseButton({ onClose }: { onClose: () => void }) {
  return (
    <button type="button" className="close p-2" onClick={onClose}>
      <CloseIcon />
    </button>
  );
}
