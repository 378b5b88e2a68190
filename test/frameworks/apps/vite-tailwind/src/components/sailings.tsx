import { clsx } from 'clsx'
import { Badge } from './badge.tsx'

const sailings = [
  { time: '08:15', isFull: false },
  { time: '09:40', isFull: true },
]

export function Sailings() {
  return (
    <section className="space-y-2">
      <h2 className="text-xl font-semibold">Sailings today</h2>
      <ul>
        {sailings.map(({ time, isFull }) => (
          <li
            key={time}
            className={clsx(
              'py-1',
              isFull && 'font-medium text-red-400',
              !isFull && 'text-gray-900',
            )}
          >
            Leaves at {time}
          </li>
        ))}
      </ul>
      <Badge tone="warning">Delayed</Badge>
      <Badge className="ml-2 text-emerald-500">On time</Badge>
      <div className="flex">
        <button type="button" className="size-4 bg-gray-700" aria-label="Earlier day" />
        <button type="button" className="size-4 bg-gray-800" aria-label="Later day" />
      </div>
    </section>
  )
}
