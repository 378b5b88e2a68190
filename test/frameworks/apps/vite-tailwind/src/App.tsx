import { Sailings } from './components/sailings.tsx'

export default function App() {
  return (
    <main className="mx-auto max-w-2xl space-y-4 p-4">
      <h1 className="text-3xl font-bold">Harbour Ferries</h1>
      <p className="text-gray-400">Crossings all year round.</p>
      <p className="text-sm text-gray-400">Bicycles go free.</p>
      <div className="bg-gray-900 p-4">
        <p className="text-gray-400">Night boats run at weekends.</p>
        <p className="text-haze">Cabins cost extra.</p>
      </div>
      <p className="text-haze">Dogs stay on deck.</p>
      <p className="text-black/40">Fares include tax.</p>
      <p className="text-[#aaa]">Updated at noon.</p>
      <p className="text-sea-400">High tide is at four.</p>
      <p className="text-caption">The old quay in 1920.</p>
      <p className="text-muted-foreground">Groups book at the desk.</p>
      <p className="text-gray-900 md:text-slate-400">Boarding closes early.</p>
      <div className="text-zinc-400">
        <p>Lost property is kept for a month.</p>
      </div>
      <div className="bg-white dark:bg-gray-900">
        <p className="text-neutral-400">Gift cards never expire.</p>
        <p className="text-gray-700 dark:text-gray-600">Children pay half.</p>
      </div>
      <Sailings />
      <form className="flex flex-wrap items-center gap-2">
        <label htmlFor="port">Port</label>
        <input
          id="port"
          placeholder="Such as Old Quay"
          className="border border-gray-200 p-2 placeholder:text-gray-300"
        />
        <button className="rounded bg-sky-400 px-4 py-2 text-white">Search</button>
        <button type="reset" className="px-4 py-2 focus:outline-none">
          Clear
        </button>
      </form>
      <a href="/fares" className="block text-blue-700 hover:text-blue-300">
        All fares
      </a>
      <p className="text-gray-800">
        Read the{' '}
        <a href="/terms" className="text-blue-800">
          terms of carriage
        </a>{' '}
        before you travel with us.
      </p>
      <p className="opacity-40">Timetables may change.</p>
      <p className="footnote">Harbour Ferries Limited</p>
    </main>
  )
}
