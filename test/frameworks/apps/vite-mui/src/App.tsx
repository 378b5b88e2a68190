import Box from '@mui/material/Box'
import Button from '@mui/material/Button'
import Chip from '@mui/material/Chip'
import Link from '@mui/material/Link'
import Typography from '@mui/material/Typography'

const captionSx = {
  fontSize: 14,
  color: '#a5adb5',
}

export default function App() {
  return (
    <Box component="main" sx={{ maxWidth: 640, mx: 'auto', p: 2 }}>
      <Typography variant="h4" component="h1">
        Harbour Ferries
      </Typography>
      <Typography sx={{ color: '#aaa' }}>Crossings all year round.</Typography>
      <Typography
        sx={{
          mt: 1,
          color: 'grey.400',
        }}
      >
        Bicycles go free.
      </Typography>
      <Typography sx={{ color: 'text.disabled' }}>Dogs stay on deck.</Typography>
      <Typography sx={{ color: 'secondary.main' }}>Children pay half.</Typography>
      <Typography sx={(theme) => ({ color: theme.palette.grey[500] })}>Fares include tax.</Typography>
      <Typography sx={captionSx}>Updated at noon.</Typography>
      <Typography sx={{ color: { xs: '#333', sm: '#9c9c9c' } }}>Boarding closes early.</Typography>
      <Typography color="textDisabled">Timetables may change.</Typography>
      <Box sx={{ p: 1, bgcolor: '#f0883e', color: '#fff' }}>
        <Typography>Gale warning for tomorrow.</Typography>
      </Box>
      <Chip
        label="Delayed"
        sx={{
          my: 1,
          '& .MuiChip-label': { color: '#d99a1c' },
        }}
      />
      <Link
        href="/fares"
        sx={{
          display: 'block',
          py: 1,
          color: '#0b4f8a',
          '&:hover': { color: '#8fc1ee' },
        }}
      >
        All fares
      </Link>
      <Button variant="contained">Book a crossing</Button>
      <Box component="button" type="button" sx={{ m: 1, p: 1, outline: 'none' }}>
        Show the forecast
      </Box>
      <Box sx={{ display: 'flex' }}>
        <Box component="button" type="button" aria-label="Earlier day" sx={{ width: 16, height: 16, p: 0 }} />
        <Box component="button" type="button" aria-label="Later day" sx={{ width: 16, height: 16, p: 0 }} />
      </Box>
    </Box>
  )
}
