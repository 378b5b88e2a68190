interface Tea {
  name: string;
  price: string;
  picture: string;
}

export function TeaCard({ name, price, picture }: Tea) {
  return (
    <li className="rounded border p-4">
      <img src={picture} className="tin size-16" />
      <h2 className="font-semibold">{name}</h2>
      <p className="text-emerald-500">£{price}</p>
    </li>
  );
}
