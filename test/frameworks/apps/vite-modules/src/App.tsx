import { Search } from './components/Search.tsx'
import { Timetable } from './components/Timetable.tsx'
import { Weather } from './components/Weather.tsx'

export default function App() {
  return (
    <>
      <main>
        <h1>Harbour Ferries</h1>
        <Timetable />
        <Search />
        <Weather isCalm />
        <p className="night">Night boats run at weekends.</p>
        <p className="legal">Tickets are not refundable.</p>
        <div className="pager">
          <button type="button" aria-label="First page" />
          <button type="button" aria-label="Second page" />
        </div>
      </main>
      <footer className="site-footer">
        <small>Harbour Ferries Limited</small>
      </footer>
    </>
  )
}
