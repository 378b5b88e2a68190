import styles from './Timetable.module.scss'

const sailings = [
  { time: '08:15', port: 'North Pier', status: 'on-time', label: 'On time' },
  { time: '09:40', port: 'Old Quay', status: 'delayed', label: 'Delayed' },
]

export function Timetable() {
  return (
    <section className={styles.timetable}>
      <h2>Sailings today</h2>
      <ul>
        {sailings.map(({ time, port, status, label }) => (
          <li key={time}>
            {time} <span className={styles.port}>{port}</span> <span className={`status-${status}`}>{label}</span>
          </li>
        ))}
      </ul>
      <p className={styles['timetable-note']}>Boarding closes ten minutes early.</p>
      <p className={styles.operator}>Operated by Harbour Ferries.</p>
      <p className={styles.updated}>Updated at noon.</p>
      <button type="button" className={styles.book}>
        Book a crossing
      </button>
    </section>
  )
}
