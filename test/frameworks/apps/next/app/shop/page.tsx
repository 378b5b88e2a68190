import { Basket } from "./_parts/basket";
import { TeaCard } from "./_parts/tea-card";

const teas = [
  { name: "Assam", price: "4.50", picture: "/file.svg" },
  { name: "Sencha", price: "6.00", picture: "/window.svg" },
];

export default function Shop() {
  return (
    <>
      <ul className="flex gap-6">
        {teas.map((tea) => (
          <TeaCard key={tea.name} {...tea} />
        ))}
      </ul>
      <Basket />
    </>
  );
}
