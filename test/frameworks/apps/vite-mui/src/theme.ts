import { createTheme } from '@mui/material/styles'

export const theme = createTheme({
  palette: {
    primary: {
      main: '#3d9be0',
      contrastText: '#fff',
    },
    secondary: {
      main: '#d070c0',
    },
  },
})
