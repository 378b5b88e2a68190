import styles from './Search.module.css'

export function Search() {
  return (
    <section>
      <h2>Find a route</h2>
      <form className={styles.form}>
        <label htmlFor="port">Port</label>
        <input id="port" className={styles.field} placeholder="Such as Old Quay" />
        <span className={styles.hint}>Three letters are enough.</span>
        <button className={styles.submit}>Search</button>
      </form>
      <div className={styles.steps}>
        <button type="button" className={styles.step} aria-label="Earlier day" />
        <button type="button" className={styles.step} aria-label="Later day" />
      </div>
      <p className={styles.help}>Ask at the desk for group fares.</p>
      <p className={styles.terms}>Fares include tax.</p>
    </section>
  )
}
