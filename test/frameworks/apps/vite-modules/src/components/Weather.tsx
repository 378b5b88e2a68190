import type { CSSProperties } from 'react'

const faint = '#b5b5b5'

const styles: Record<string, CSSProperties> = {
  tide: {
    fontSize: 14,
    color: 'darkgray',
  },
}

export function Weather({ isCalm }: { isCalm: boolean }) {
  return (
    <section>
      <h2>Weather at sea</h2>
      <p
        style={{
          margin: 0,
          color: '#8fa3b8',
        }}
      >
        Light wind from the west.
      </p>
      <p style={styles.tide}>High tide is at four.</p>
      <p style={{ color: faint }}>Visibility is good.</p>
      <p style={{ color: isCalm ? '#5fbf77' : '#b00020' }}>The sea is calm.</p>
      <div style={{ padding: 8, backgroundColor: '#f0883e' }}>
        <p style={{ color: '#fff' }}>Gale warning for tomorrow.</p>
      </div>
      <button type="button" style={{ padding: 8, outline: 'none' }}>
        Show the forecast
      </button>
    </section>
  )
}
