import { parseDate } from '@internationalized/date';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { Fault, RouteLinks, Section, start } from './shell.jsx';
import { DECKS, PORTS, QUESTIONS, SEATS, STYLES, TABS } from './site.js';
import './react-aria.css';

const toasts = new Aria.UNSTABLE_ToastQueue({ maxVisibleToasts: 1 });

const Arrow = ({ turn }) => (
  <svg aria-hidden="true" width="12" height="12" style={{ rotate: turn }}>
    <path d="M2 0l9 6-9 6z" fill="currentColor" />
  </svg>
);

const DialogBox = ({ title, children, ...props }) => (
  <Aria.ModalOverlay className="overlay" isDismissable {...props}>
    <Aria.Modal className="dialog">
      <Aria.Dialog className="stack">
        <Aria.Heading slot="title">{title}</Aria.Heading>
        {children}
        <Aria.Button slot="close">Close</Aria.Button>
      </Aria.Dialog>
    </Aria.Modal>
  </Aria.ModalOverlay>
);

const TextField = ({ label, error, ...props }) => (
  <Aria.TextField className="field" {...props}>
    <Aria.Label>{label}</Aria.Label>
    <Aria.Input />
    <Aria.FieldError className="error">{error}</Aria.FieldError>
  </Aria.TextField>
);

function Actions() {
  const [isRenaming, setRenaming] = useState(false);
  return (
    <>
      <Aria.MenuTrigger>
        <Aria.Button>Actions</Aria.Button>
        <Aria.Popover className="popup">
          <Aria.Menu>
            <Aria.MenuItem className="item" onAction={() => setRenaming(true)}>
              Rename
            </Aria.MenuItem>
            <Aria.MenuItem className="item" textValue="Copy">
              Copy
              <div>
                <Fault state="menu" />
              </div>
            </Aria.MenuItem>
            <Aria.SubmenuTrigger>
              <Aria.MenuItem className="item">Share</Aria.MenuItem>
              <Aria.Popover className="popup">
                <Aria.Menu>
                  <Aria.MenuItem className="item">By post</Aria.MenuItem>
                  <Aria.MenuItem className="item" textValue="By text">
                    By text
                    <div>
                      <Fault state="submenu" />
                    </div>
                  </Aria.MenuItem>
                </Aria.Menu>
              </Aria.Popover>
            </Aria.SubmenuTrigger>
          </Aria.Menu>
        </Aria.Popover>
      </Aria.MenuTrigger>
      <DialogBox title="Rename the trip" isOpen={isRenaming} onOpenChange={setRenaming}>
        <TextField label="New name" autoFocus />
        <Fault state="menu-dialog" />
      </DialogBox>
    </>
  );
}

const Overlays = () => (
  <div className="line">
    <Actions />
    <Aria.DialogTrigger>
      <Aria.Button>Edit trip</Aria.Button>
      <DialogBox title="Edit the trip">
        <TextField label="Ticket number" autoFocus />
        <Fault state="dialog" />
      </DialogBox>
    </Aria.DialogTrigger>
    <Aria.DialogTrigger>
      <Aria.Button>Fare details</Aria.Button>
      <Aria.Popover className="popup">
        <Aria.Dialog>
          <p>The fare includes harbour dues.</p>
          <Aria.Button slot="close">Close</Aria.Button>
          <Fault state="popover" />
        </Aria.Dialog>
      </Aria.Popover>
    </Aria.DialogTrigger>
    <Aria.TooltipTrigger delay={300}>
      <Aria.Button>Pin trip</Aria.Button>
      <Aria.Tooltip className="tooltip">
        Puts it first in your list. <Fault state="tooltip" />
      </Aria.Tooltip>
    </Aria.TooltipTrigger>
    <Aria.Button onPress={() => toasts.add('Your trip is kept.')}>Keep trip</Aria.Button>
    <Aria.UNSTABLE_ToastRegion className="toasts" queue={toasts}>
      {({ toast }) => (
        <Aria.UNSTABLE_Toast className="popup line" toast={toast}>
          <Aria.UNSTABLE_ToastContent>
            <Aria.Text slot="title">{toast.content}</Aria.Text>
          </Aria.UNSTABLE_ToastContent>
          <Fault state="toast" />
          <Aria.Button slot="close">Close</Aria.Button>
        </Aria.UNSTABLE_Toast>
      )}
    </Aria.UNSTABLE_ToastRegion>
  </div>
);

const Information = () => (
  <>
    <Aria.Tabs>
      <Aria.TabList className="line" aria-label="About the crossing">
        {TABS.map(({ name }) => (
          <Aria.Tab key={name} id={name}>
            {name}
          </Aria.Tab>
        ))}
      </Aria.TabList>
      {TABS.map(({ name, text, state }) => (
        <Aria.TabPanel key={name} id={name} className="panel">
          {text} <Fault state={state} />
        </Aria.TabPanel>
      ))}
    </Aria.Tabs>
    <Aria.DisclosureGroup>
      {QUESTIONS.map(({ name, text, state }) => (
        <Aria.Disclosure key={name} id={name}>
          <Aria.Heading>
            <Aria.Button slot="trigger">{name}</Aria.Button>
          </Aria.Heading>
          <Aria.DisclosurePanel>
            {text} <Fault state={state} />
          </Aria.DisclosurePanel>
        </Aria.Disclosure>
      ))}
    </Aria.DisclosureGroup>
  </>
);

function Port() {
  const [typed, setTyped] = useState('');
  const items = PORTS.filter((port) => port.toLowerCase().includes(typed.toLowerCase())).map((id) => ({
    id,
    state: id === 'Tarbert' ? 'combobox' : undefined,
  }));
  if (typed && !PORTS.includes(typed)) items.push({ id: 'Another port', state: 'combobox-typed' });
  return (
    <Aria.ComboBox items={items} onInputChange={setTyped} menuTrigger="focus">
      <Aria.Label>Port</Aria.Label>
      <div className="line">
        <Aria.Input />
        <Aria.Button>
          <Arrow turn="90deg" />
        </Aria.Button>
      </div>
      <Aria.Popover className="popup">
        <Aria.ListBox>
          {({ id, state }) => (
            <Aria.ListBoxItem className="item" textValue={id}>
              {id}
              <Fault state={state} />
            </Aria.ListBoxItem>
          )}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.ComboBox>
  );
}

const Day = () => (
  <Aria.DatePicker defaultValue={parseDate('2030-03-12')}>
    <Aria.Label>Day</Aria.Label>
    <Aria.Group className="react-aria-Group line">
      <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
      <Aria.Button aria-label="Choose date">
        <Arrow turn="90deg" />
      </Aria.Button>
    </Aria.Group>
    <Aria.Popover className="popup">
      <Aria.Dialog>
        <Aria.Calendar>
          <div className="line">
            <Aria.Button slot="previous">
              <Arrow turn="180deg" />
            </Aria.Button>
            <Aria.Heading />
            <Aria.Button slot="next">
              <Arrow />
            </Aria.Button>
          </div>
          <Aria.CalendarGrid>{(date) => <Aria.CalendarCell date={date} />}</Aria.CalendarGrid>
        </Aria.Calendar>
        <Fault state="date-picker" />
      </Aria.Dialog>
    </Aria.Popover>
  </Aria.DatePicker>
);

const Choices = () => (
  <>
    <Aria.Select className="field" defaultValue="Upper">
      <Aria.Label>Deck</Aria.Label>
      <Aria.Button>
        <Aria.SelectValue>{({ selectedText }) => selectedText}</Aria.SelectValue>
      </Aria.Button>
      <Aria.Popover className="popup">
        <Aria.ListBox>
          {DECKS.map((deck) => (
            <Aria.ListBoxItem key={deck} id={deck} textValue={deck} className="item">
              {deck}
              {deck === 'Lower' && <Fault state="select" />}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
    <Day />
    <div className="line">
      <Aria.Checkbox className="choice">Bicycle</Aria.Checkbox>
      <Aria.Switch className="choice switch">Return trip</Aria.Switch>
    </div>
    <Aria.RadioGroup className="field" defaultValue="Window">
      <Aria.Label>Seat</Aria.Label>
      {SEATS.map((seat) => (
        <Aria.Radio key={seat} value={seat} className="choice round">
          {seat}
        </Aria.Radio>
      ))}
    </Aria.RadioGroup>
    <Aria.Slider defaultValue={40} step={5}>
      <Aria.Label>Budget</Aria.Label> <Aria.SliderOutput />
      <Aria.SliderTrack className="rail">
        <Aria.SliderThumb className="thumb" />
      </Aria.SliderTrack>
    </Aria.Slider>
    <Aria.NumberField defaultValue={2} minValue={1} maxValue={9}>
      <Aria.Label>Adults</Aria.Label>
      <Aria.Group className="react-aria-Group line">
        <Aria.Button slot="decrement">
          <Arrow turn="90deg" />
        </Aria.Button>
        <Aria.Input />
        <Aria.Button slot="increment">
          <Arrow turn="270deg" />
        </Aria.Button>
      </Aria.Group>
    </Aria.NumberField>
    <Aria.ToggleButtonGroup className="line" aria-label="Units" defaultSelectedKeys={['Miles']} disallowEmptySelection>
      <Aria.ToggleButton id="Miles">Miles</Aria.ToggleButton>
      <Aria.ToggleButton id="Kilometres">Kilometres</Aria.ToggleButton>
    </Aria.ToggleButtonGroup>
    <Aria.Toolbar className="line" aria-label="Style of notes">
      {STYLES.map((style) => (
        <Aria.ToggleButton key={style}>{style}</Aria.ToggleButton>
      ))}
    </Aria.Toolbar>
  </>
);

const TreeItem = ({ name, children }) => (
  <Aria.TreeItem id={name} textValue={name}>
    <Aria.TreeItemContent>
      {children && (
        <Aria.Button slot="chevron">
          <Arrow />
        </Aria.Button>
      )}
      {name}
    </Aria.TreeItemContent>
    {children}
  </Aria.TreeItem>
);

const Collections = () => (
  <>
    <Aria.ListBox aria-label="Meal" selectionMode="single" defaultSelectedKeys={['Soup']}>
      {['Soup', 'Salad', 'Fish'].map((meal) => (
        <Aria.ListBoxItem key={meal} id={meal} className="item">
          {meal}
        </Aria.ListBoxItem>
      ))}
    </Aria.ListBox>
    <Aria.Tree aria-label="Islands" selectionMode="single">
      <TreeItem name="Inner islands">
        <TreeItem name="Mull" />
        <TreeItem name="Skye" />
      </TreeItem>
      <TreeItem name="Arran" />
    </Aria.Tree>
    <Aria.Table aria-label="Sailings" selectionMode="single">
      <Aria.TableHeader>
        <Aria.Column isRowHeader>From</Aria.Column>
        <Aria.Column>Leaves</Aria.Column>
      </Aria.TableHeader>
      <Aria.TableBody>
        {PORTS.map((port, index) => (
          <Aria.Row key={port}>
            <Aria.Cell>{port}</Aria.Cell>
            <Aria.Cell>{7 + index}:30</Aria.Cell>
          </Aria.Row>
        ))}
      </Aria.TableBody>
    </Aria.Table>
  </>
);

function Brochure() {
  const [status, setStatus] = useState('');
  function submit(event) {
    event.preventDefault();
    setStatus('Your brochure is on its way.');
  }
  return (
    <Aria.Form onSubmit={submit}>
      <TextField
        label="Your name (required)"
        name="name"
        autoComplete="name"
        isRequired
        error={
          <>
            Enter your name. <Fault state="form-errors" />
          </>
        }
      />
      <TextField
        label="Your email (required)"
        name="email"
        type="email"
        autoComplete="email"
        isRequired
        error="Enter an address like jo@example.com."
      />
      <Aria.Button type="submit">Ask for a brochure</Aria.Button>
      <p role="status">{status}</p>
    </Aria.Form>
  );
}

const Bookings = () => (
  <>
    <Section title="Your trip">
      <Overlays />
      <Port />
    </Section>
    <Section title="Before you go">
      <Information />
    </Section>
    <Section title="Choices">
      <Choices />
    </Section>
    <Section title="Meals, islands and sailings">
      <Collections />
    </Section>
    <Section title="Brochure">
      <Brochure />
    </Section>
  </>
);

const PhoneMenu = () => (
  <Aria.DialogTrigger>
    <Aria.Button>Site menu</Aria.Button>
    <DialogBox title="Site menu">
      <nav aria-label="Site">
        <RouteLinks />
      </nav>
      <Fault state="phone-menu" />
    </DialogBox>
  </Aria.DialogTrigger>
);

const Providers = ({ children }) => <Aria.I18nProvider locale="en-GB">{children}</Aria.I18nProvider>;

start({ Bookings, PhoneMenu, Providers });
