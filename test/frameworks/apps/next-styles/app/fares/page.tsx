import type { Metadata } from "next";
import styles from "./page.module.css";
import table from "./table.module.scss";

export const metadata: Metadata = {
  title: "Fares of Harbour Ferries",
};

export default function Fares() {
  return (
    <>
      <h1 className="text-3xl font-bold">Fares</h1>
      <p className={styles.banner}>
        <strong>Fares rise in May.</strong>
      </p>
      <table className={table.table}>
        <caption>Single crossings</caption>
        <tbody>
          <tr>
            <th scope="row">Adult</th>
            <td>Twelve pounds</td>
          </tr>
          <tr>
            <th scope="row">Child</th>
            <td className={table.saving}>Half price</td>
          </tr>
        </tbody>
      </table>
      <p className={styles.note}>Tickets are not refundable.</p>
      <p className={styles.hint}>Ask at the desk for group fares.</p>
      <button type="button" className={styles.print}>
        Print the fares
      </button>
    </>
  );
}
