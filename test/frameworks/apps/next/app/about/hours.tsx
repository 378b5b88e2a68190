"use client";

import { useState } from "react";
import styles from "./about.module.css";

export function Hours() {
  const [isSummer, setIsSummer] = useState(true);
  return (
    <section>
      <p>{isSummer ? "Open from 9 to 19" : "Open from 10 to 16"}</p>
      <div className={styles.season} onClick={() => setIsSummer(!isSummer)}>
        Other season
      </div>
    </section>
  );
}
