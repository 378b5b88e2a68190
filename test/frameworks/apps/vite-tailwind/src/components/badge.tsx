import { cva, type VariantProps } from 'class-variance-authority'
import type { ComponentProps } from 'react'
import { cn } from '../lib/utils.ts'

const badgeVariants = cva("inline-flex rounded px-2 text-sm [&_svg:not([class*='size-'])]:size-4", {
  variants: {
    tone: {
      plain: 'bg-gray-100 text-gray-900',
      warning: 'bg-amber-50 text-amber-500',
    },
  },
  defaultVariants: { tone: 'plain' },
})

export function Badge({ className, tone, ...props }: ComponentProps<'span'> & VariantProps<typeof badgeVariants>) {
  return <span className={cn(badgeVariants({ tone }), className)} {...props} />
}
