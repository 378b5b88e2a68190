import type { Metadata } from "next";
import Image from "next/image";
import styles from "./about.module.css";
import { Hours } from "./hours";

export const metadata: Metadata = { title: "Create Next App" };

export default function About() {
  return (
    <article className={styles.about}>
      <h1>About us</h1>
      <p className={styles.lead}>We have blended tea by the sea since 1952.</p>
      <Image src="/globe.svg" alt="Where our tea grows" width={64} height={64} role="picture" />
      <p lang="english">Every tin is packed by hand in our own shop.</p>
      <iframe src="/map.html" width={300} height={120} />
      <Hours />
    </article>
  );
}
