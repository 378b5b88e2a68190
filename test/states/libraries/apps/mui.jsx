import * as Mui from '@mui/material';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DesktopDatePicker } from '@mui/x-date-pickers/DesktopDatePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import dayjs from 'dayjs';
import { useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { Fault, RouteLinks, Section, start } from './shell.jsx';
import { DECKS, PORTS, QUESTIONS, SEATS, STYLES, TABS } from './site.js';

const BLUE = '#123f7a';
const RING = { outline: '3px solid #b34700', outlineOffset: 2 };
const INNER_RING = { ...RING, outlineOffset: -3 };
const CHOSEN = { color: '#fff', backgroundColor: BLUE };
const root = (styles) => ({ styleOverrides: { root: styles } });

// The default theme's focus, edges and selected states are too faint.
const theme = Mui.createTheme({
  palette: { primary: { main: BLUE }, error: { main: '#a4001d' }, text: { secondary: '#555' } },
  typography: { fontFamily: 'sans-serif', button: { textTransform: 'none' } },
  components: {
    MuiButtonBase: { defaultProps: { disableRipple: true }, ...root({ '&.Mui-focusVisible': RING }) },
    MuiButton: { defaultProps: { variant: 'outlined' } },
    MuiTab: root({ minWidth: 72, '&.Mui-focusVisible': INNER_RING }),
    MuiMenuItem: root({ '&.Mui-focusVisible': INNER_RING, '&.Mui-selected': { borderLeft: `6px solid ${BLUE}` } }),
    MuiAutocomplete: { styleOverrides: { listbox: { '& .Mui-focused': INNER_RING } } },
    MuiOutlinedInput: { styleOverrides: { notchedOutline: { borderColor: '#666' } } },
    MuiPickersOutlinedInput: { styleOverrides: { notchedOutline: { borderColor: '#666' } } },
    MuiToggleButton: root({ color: '#333', '&.Mui-selected, &.Mui-selected:hover': CHOSEN }),
    MuiSwitch: {
      styleOverrides: { root: { overflow: 'visible' }, track: { opacity: 0.6 }, thumb: { border: '1px solid #333' } },
    },
    MuiSlider: { styleOverrides: { rail: { opacity: 0.65 }, thumb: { '&.Mui-focusVisible': RING } } },
    MuiTooltip: { styleOverrides: { tooltip: { fontSize: 14, backgroundColor: '#222' } } },
  },
});

function DialogBox({ title, open, onClose, children }) {
  const id = useId();
  return (
    <Mui.Dialog open={open} onClose={onClose} aria-labelledby={id}>
      <Mui.DialogTitle id={id}>{title}</Mui.DialogTitle>
      <Mui.DialogContent>{children}</Mui.DialogContent>
      <Mui.DialogActions>
        <Mui.Button onClick={onClose}>Close</Mui.Button>
      </Mui.DialogActions>
    </Mui.Dialog>
  );
}

function Actions() {
  const [anchor, setAnchor] = useState(null);
  const [isRenaming, setRenaming] = useState(false);
  const close = () => setAnchor(null);
  function rename() {
    // The menu hands focus back to its button first, so that the dialog returns it there.
    flushSync(close);
    setRenaming(true);
  }
  return (
    <>
      <Mui.Button
        id="actions"
        aria-haspopup="menu"
        aria-expanded={Boolean(anchor)}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Actions
      </Mui.Button>
      <Mui.Menu
        anchorEl={anchor}
        open={Boolean(anchor)}
        onClose={close}
        slotProps={{ list: { 'aria-labelledby': 'actions' } }}
      >
        <Mui.MenuItem onClick={rename}>Rename</Mui.MenuItem>
        <Mui.MenuItem onClick={close}>
          Copy <Fault state="menu" />
        </Mui.MenuItem>
        <Mui.MenuItem onClick={close}>Share</Mui.MenuItem>
      </Mui.Menu>
      <DialogBox title="Rename the trip" open={isRenaming} onClose={() => setRenaming(false)}>
        <Mui.TextField label="New name" margin="normal" />
        <Fault state="menu-dialog" />
      </DialogBox>
    </>
  );
}

function Overlays() {
  const [isEditing, setEditing] = useState(false);
  const [fareAnchor, setFareAnchor] = useState(null);
  const [keptBy, setKeptBy] = useState(null);
  function dismiss() {
    keptBy?.focus();
    setKeptBy(null);
  }
  return (
    <div className="line">
      <Actions />
      <Mui.Button onClick={() => setEditing(true)}>Edit trip</Mui.Button>
      <DialogBox title="Edit the trip" open={isEditing} onClose={() => setEditing(false)}>
        <Mui.TextField label="Ticket number" margin="normal" />
        <Fault state="dialog" />
      </DialogBox>
      <Mui.Button aria-haspopup="dialog" onClick={(event) => setFareAnchor(event.currentTarget)}>
        Fare details
      </Mui.Button>
      <Mui.Popover
        open={Boolean(fareAnchor)}
        anchorEl={fareAnchor}
        onClose={() => setFareAnchor(null)}
        anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
        slotProps={{ paper: { role: 'dialog', 'aria-modal': true, 'aria-label': 'Fare details', sx: { p: 2 } } }}
      >
        <p>The fare includes harbour dues.</p>
        <Mui.Button onClick={() => setFareAnchor(null)}>Close</Mui.Button>
        <Fault state="popover" />
      </Mui.Popover>
      <Mui.Tooltip
        describeChild
        title={
          <>
            Puts it first in your list. <Fault state="tooltip" />
          </>
        }
      >
        <Mui.Button>Pin trip</Mui.Button>
      </Mui.Tooltip>
      <Mui.Button onClick={(event) => setKeptBy(event.currentTarget)}>Keep trip</Mui.Button>
      <Mui.Snackbar
        open={Boolean(keptBy)}
        onClose={() => setKeptBy(null)}
        message={
          <>
            Your trip is kept. <Fault state="toast" />
          </>
        }
        action={
          <Mui.Button color="inherit" onClick={dismiss} sx={{ '&.Mui-focusVisible': { outlineColor: '#fff' } }}>
            Dismiss
          </Mui.Button>
        }
      />
    </div>
  );
}

function Information() {
  const [selected, setSelected] = useState('Fares');
  return (
    <>
      <Mui.Tabs value={selected} onChange={(_, name) => setSelected(name)} aria-label="About the crossing">
        {TABS.map(({ name }) => (
          <Mui.Tab key={name} value={name} label={name} id={`tab-${name}`} aria-controls={`panel-${name}`} />
        ))}
      </Mui.Tabs>
      {TABS.map(({ name, text, state }) => (
        <div key={name} role="tabpanel" id={`panel-${name}`} aria-labelledby={`tab-${name}`} hidden={name !== selected}>
          {text} <Fault state={state} />
        </div>
      ))}
      <div>
        {QUESTIONS.map(({ name, text, state }) => (
          <Mui.Accordion key={name}>
            <Mui.AccordionSummary id={`question-${name}`} aria-controls={`answer-${name}`}>
              {name}
            </Mui.AccordionSummary>
            <Mui.AccordionDetails>
              {text} <Fault state={state} />
            </Mui.AccordionDetails>
          </Mui.Accordion>
        ))}
      </div>
    </>
  );
}

const OPTION_STATES = { Tarbert: 'combobox', 'Another port': 'combobox-typed' };
const matchingPorts = Mui.createFilterOptions();

const Port = () => (
  <Mui.Autocomplete
    options={[...PORTS, 'Another port']}
    filterOptions={(options, typed) => (typed.inputValue ? [...matchingPorts(PORTS, typed), options.at(-1)] : PORTS)}
    renderInput={(props) => <Mui.TextField {...props} label="Port" />}
    renderOption={({ key, ...props }, port) => (
      <li key={key} {...props}>
        {port}
        <Fault state={OPTION_STATES[port]} />
      </li>
    )}
  />
);

const CalendarFooter = ({ className }) => (
  <div className={className}>
    <Fault state="date-picker" />
  </div>
);

function Choices() {
  const [styles, setStyles] = useState([]);
  return (
    <>
      <Mui.FormControl>
        <Mui.InputLabel id="deck">Deck</Mui.InputLabel>
        <Mui.Select labelId="deck" label="Deck" defaultValue="Upper" renderValue={(deck) => deck}>
          {DECKS.map((deck) => (
            <Mui.MenuItem key={deck} value={deck}>
              {deck}
              {deck === 'Lower' && <Fault state="select" />}
            </Mui.MenuItem>
          ))}
        </Mui.Select>
      </Mui.FormControl>
      <Port />
      <DesktopDatePicker label="Day" defaultValue={dayjs('2030-03-12')} slots={{ actionBar: CalendarFooter }} />
      <Mui.FormGroup row>
        <Mui.FormControlLabel control={<Mui.Checkbox />} label="Bicycle" />
        <Mui.FormControlLabel control={<Mui.Switch />} label="Return trip" />
      </Mui.FormGroup>
      <Mui.FormControl>
        <Mui.FormLabel id="seat">Seat</Mui.FormLabel>
        <Mui.RadioGroup row name="seat" defaultValue="Window" aria-labelledby="seat">
          {SEATS.map((seat) => (
            <Mui.FormControlLabel key={seat} value={seat} control={<Mui.Radio />} label={seat} />
          ))}
        </Mui.RadioGroup>
      </Mui.FormControl>
      <span id="budget">Budget</span>
      <Mui.Slider aria-labelledby="budget" defaultValue={40} step={5} sx={{ width: 220 }} />
      <Mui.TextField label="Adults" type="number" defaultValue={2} slotProps={{ htmlInput: { min: 1, max: 9 } }} />
      <Mui.ToggleButtonGroup value={styles} onChange={(_, chosen) => setStyles(chosen)} aria-label="Style of notes">
        {STYLES.map((style) => (
          <Mui.ToggleButton key={style} value={style}>
            {style}
          </Mui.ToggleButton>
        ))}
      </Mui.ToggleButtonGroup>
    </>
  );
}

function Sailings() {
  const [isAscending, setAscending] = useState(true);
  const ports = isAscending ? PORTS.toSorted() : PORTS.toSorted().reverse();
  const direction = isAscending ? 'asc' : 'desc';
  return (
    <Mui.Table aria-label="Sailings" size="small">
      <Mui.TableHead>
        <Mui.TableRow>
          <Mui.TableCell sortDirection={direction}>
            <Mui.TableSortLabel active direction={direction} onClick={() => setAscending(!isAscending)}>
              From
            </Mui.TableSortLabel>
          </Mui.TableCell>
          <Mui.TableCell>Leaves</Mui.TableCell>
        </Mui.TableRow>
      </Mui.TableHead>
      <Mui.TableBody>
        {ports.map((port) => (
          <Mui.TableRow key={port}>
            <Mui.TableCell component="th" scope="row">
              {port}
            </Mui.TableCell>
            <Mui.TableCell>{7 + PORTS.indexOf(port)}:30</Mui.TableCell>
          </Mui.TableRow>
        ))}
      </Mui.TableBody>
    </Mui.Table>
  );
}

function Brochure() {
  const [invalid, setInvalid] = useState(null);
  function submit(event) {
    event.preventDefault();
    const fields = [...event.currentTarget.querySelectorAll('input:invalid')];
    flushSync(() => setInvalid(fields.map((field) => field.name)));
    fields[0]?.focus();
  }
  const field = (name, error) => {
    const isInvalid = invalid?.includes(name);
    return { id: name, name, autoComplete: name, required: true, error: isInvalid, helperText: isInvalid && error };
  };
  return (
    <form className="stack" noValidate onSubmit={submit}>
      <Mui.TextField
        label="Your name"
        {...field(
          'name',
          <>
            Enter your name. <Fault state="form-errors" />
          </>,
        )}
      />
      <Mui.TextField label="Your email" type="email" {...field('email', 'Enter an address like jo@example.com.')} />
      <Mui.Button type="submit" variant="contained">
        Ask for a brochure
      </Mui.Button>
      <p role="status">{invalid?.length === 0 && 'Your brochure is on its way.'}</p>
    </form>
  );
}

const Bookings = () => (
  <>
    <Section title="Your trip">
      <Overlays />
    </Section>
    <Section title="Before you go">
      <Information />
    </Section>
    <Section title="Choices">
      <Choices />
    </Section>
    <Section title="Sailings">
      <Sailings />
    </Section>
    <Section title="Brochure">
      <Brochure />
    </Section>
  </>
);

function PhoneMenu() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Mui.Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Site menu
      </Mui.Button>
      <Mui.Drawer
        open={isOpen}
        onClose={() => setOpen(false)}
        slotProps={{ paper: { 'aria-label': 'Site menu', sx: { p: 2 } } }}
      >
        <nav aria-label="Site" className="stack">
          <RouteLinks />
        </nav>
        <Fault state="phone-menu" />
        <Mui.Button onClick={() => setOpen(false)}>Close</Mui.Button>
      </Mui.Drawer>
    </>
  );
}

const Providers = ({ children }) => (
  <Mui.ThemeProvider theme={theme}>
    <LocalizationProvider dateAdapter={AdapterDayjs}>{children}</LocalizationProvider>
  </Mui.ThemeProvider>
);

start({ Bookings, PhoneMenu, Providers });
