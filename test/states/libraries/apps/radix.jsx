import {
  Accordion,
  Checkbox,
  Dialog,
  DropdownMenu,
  Form,
  Label,
  Menubar,
  Popover,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  Toast,
  Toggle,
  ToggleGroup,
  Toolbar,
  Tooltip,
} from 'radix-ui';
import { useRef, useState } from 'react';
import { Fault, RouteLinks, Section, start } from './shell.jsx';
import { DECKS, QUESTIONS, SEATS, STYLES, TABS } from './site.js';
import './radix.css';

const DialogBox = ({ title, description, children, ...props }) => (
  <Dialog.Portal>
    <Dialog.Overlay className="overlay">
      <Dialog.Content className="dialog stack" {...props}>
        <Dialog.Title>{title}</Dialog.Title>
        <Dialog.Description>{description}</Dialog.Description>
        {children}
        <Dialog.Close>Close</Dialog.Close>
      </Dialog.Content>
    </Dialog.Overlay>
  </Dialog.Portal>
);

const TextField = ({ label }) => (
  <Label.Root className="field">
    {label}
    <input />
  </Label.Root>
);

function Actions() {
  const [isRenaming, setRenaming] = useState(false);
  const trigger = useRef(null);
  function returnFocus(event) {
    event.preventDefault();
    trigger.current.focus();
  }
  return (
    <>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger ref={trigger}>Actions</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="popup" align="start">
            <DropdownMenu.Item className="item" onSelect={() => setRenaming(true)}>
              Rename
            </DropdownMenu.Item>
            <DropdownMenu.Item className="item">
              Copy
              <div>
                <Fault state="menu" />
              </div>
            </DropdownMenu.Item>
            <DropdownMenu.Sub>
              <DropdownMenu.SubTrigger className="item">Share</DropdownMenu.SubTrigger>
              <DropdownMenu.Portal>
                <DropdownMenu.SubContent className="popup submenu">
                  <DropdownMenu.Item className="item">By post</DropdownMenu.Item>
                  <DropdownMenu.Item className="item">
                    By text <Fault state="submenu" />
                  </DropdownMenu.Item>
                </DropdownMenu.SubContent>
              </DropdownMenu.Portal>
            </DropdownMenu.Sub>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <Dialog.Root open={isRenaming} onOpenChange={setRenaming}>
        <DialogBox title="Rename the trip" description="Only you see this name." onCloseAutoFocus={returnFocus}>
          <TextField label="New name" />
          <Fault state="menu-dialog" />
        </DialogBox>
      </Dialog.Root>
    </>
  );
}

function KeepTrip() {
  const [isOpen, setOpen] = useState(false);
  const trigger = useRef(null);
  function close() {
    trigger.current.focus();
    setOpen(false);
  }
  return (
    <Toast.Provider duration={Number.POSITIVE_INFINITY}>
      <button type="button" ref={trigger} onClick={() => setOpen(true)}>
        Keep trip
      </button>
      <Toast.Root className="popup line" open={isOpen} onOpenChange={close}>
        <Toast.Title>Your trip is kept.</Toast.Title>
        <Fault state="toast" />
        <Toast.Close>Dismiss</Toast.Close>
      </Toast.Root>
      <Toast.Viewport className="toasts" />
    </Toast.Provider>
  );
}

const Overlays = () => (
  <div className="line">
    <Actions />
    <Dialog.Root>
      <Dialog.Trigger>Edit trip</Dialog.Trigger>
      <DialogBox title="Edit the trip" description="Changes are free until the day before.">
        <TextField label="Ticket number" />
        <Fault state="dialog" />
      </DialogBox>
    </Dialog.Root>
    <Popover.Root>
      <Popover.Trigger>Fare details</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup" aria-label="Fare details">
          <p>The fare includes harbour dues.</p>
          <Popover.Close>Close</Popover.Close>
          <Fault state="popover" />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
    <Tooltip.Root>
      <Tooltip.Trigger>Pin trip</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip">
          Puts it first in your list. <Fault state="tooltip" />
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
    <KeepTrip />
  </div>
);

const BarMenu = ({ name, items, state }) => (
  <Menubar.Menu>
    <Menubar.Trigger>{name}</Menubar.Trigger>
    <Menubar.Portal>
      <Menubar.Content className="popup">
        {items.map((item, index) => (
          <Menubar.Item key={item} className="item">
            {item} {index === 1 && <Fault state={state} />}
          </Menubar.Item>
        ))}
      </Menubar.Content>
    </Menubar.Portal>
  </Menubar.Menu>
);

const Information = () => (
  <>
    <Tabs.Root defaultValue="Fares">
      <Tabs.List className="line" aria-label="About the crossing">
        {TABS.map(({ name }) => (
          <Tabs.Trigger key={name} value={name}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {TABS.map(({ name, text, state }) => (
        <Tabs.Content key={name} value={name} className="panel">
          {text} <Fault state={state} />
        </Tabs.Content>
      ))}
    </Tabs.Root>
    <Accordion.Root type="single" collapsible>
      {QUESTIONS.map(({ name, text, state }) => (
        <Accordion.Item key={name} value={name}>
          <Accordion.Header>
            <Accordion.Trigger>{name}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Content className="panel">
            {text} <Fault state={state} />
          </Accordion.Content>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  </>
);

const Choices = () => (
  <>
    <div className="line">
      <Label.Root htmlFor="deck">Deck</Label.Root>
      <Select.Root defaultValue="Upper">
        <Select.Trigger id="deck">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content className="popup" position="popper" aria-label="Deck">
            <Select.Viewport>
              {DECKS.map((deck) => (
                <Select.Item key={deck} value={deck} className="item">
                  <Select.ItemText>
                    {deck}
                    {deck === 'Lower' && <Fault state="select" />}
                  </Select.ItemText>
                  <Select.ItemIndicator> ✓</Select.ItemIndicator>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </div>
    <div className="line">
      <Checkbox.Root id="bicycle" className="mark">
        <Checkbox.Indicator />
      </Checkbox.Root>
      <Label.Root htmlFor="bicycle">Bicycle</Label.Root>
      <Switch.Root id="return" className="switch">
        <Switch.Thumb />
      </Switch.Root>
      <Label.Root htmlFor="return">Return trip</Label.Root>
    </div>
    <span id="seat">Seat</span>
    <RadioGroup.Root className="line" defaultValue="Window" aria-labelledby="seat">
      {SEATS.map((seat) => (
        <div key={seat} className="line">
          <RadioGroup.Item id={seat} value={seat} className="mark">
            <RadioGroup.Indicator />
          </RadioGroup.Item>
          <Label.Root htmlFor={seat}>{seat}</Label.Root>
        </div>
      ))}
    </RadioGroup.Root>
    <span id="budget">Budget</span>
    <Slider.Root className="rail" defaultValue={[40]} step={5}>
      <Slider.Track className="track" />
      <Slider.Thumb className="thumb" aria-labelledby="budget" />
    </Slider.Root>
    <div className="line">
      <ToggleGroup.Root className="line" type="single" defaultValue="Miles" aria-label="Units">
        <ToggleGroup.Item value="Miles">Miles</ToggleGroup.Item>
        <ToggleGroup.Item value="Kilometres">Kilometres</ToggleGroup.Item>
      </ToggleGroup.Root>
      <Toggle.Root>Favourite</Toggle.Root>
    </div>
    <Toolbar.Root aria-label="Style of notes">
      <Toolbar.ToggleGroup className="line" type="multiple" aria-label="Lettering">
        {STYLES.map((style) => (
          <Toolbar.ToggleItem key={style} value={style}>
            {style}
          </Toolbar.ToggleItem>
        ))}
      </Toolbar.ToggleGroup>
    </Toolbar.Root>
  </>
);

function Brochure() {
  const [status, setStatus] = useState('');
  function submit(event) {
    event.preventDefault();
    setStatus('Your brochure is on its way.');
  }
  return (
    <Form.Root onSubmit={submit}>
      <Form.Field name="name" className="field">
        <Form.Label>Your name (required)</Form.Label>
        <Form.Control required autoComplete="name" />
        <Form.Message match="valueMissing" className="error">
          Enter your name. <Fault state="form-errors" />
        </Form.Message>
      </Form.Field>
      <Form.Field name="email" className="field">
        <Form.Label>Your email (required)</Form.Label>
        <Form.Control required type="email" autoComplete="email" />
        <Form.Message match="valueMissing" className="error">
          Enter your email address.
        </Form.Message>
        <Form.Message match="typeMismatch" className="error">
          Enter an address like jo@example.com.
        </Form.Message>
      </Form.Field>
      <Form.Submit>Ask for a brochure</Form.Submit>
      <p role="status">{status}</p>
    </Form.Root>
  );
}

const Bookings = () => (
  <>
    <Section title="Your trip">
      <Menubar.Root className="line" aria-label="Trip">
        <BarMenu name="File" items={['New trip', 'Open trip']} />
        <BarMenu name="View" items={['List', 'Map']} state="menu-bar" />
      </Menubar.Root>
      <Overlays />
    </Section>
    <Section title="Before you go">
      <Information />
    </Section>
    <Section title="Choices">
      <Choices />
    </Section>
    <Section title="Brochure">
      <Brochure />
    </Section>
  </>
);

const PhoneMenu = () => (
  <Dialog.Root>
    <Dialog.Trigger>Site menu</Dialog.Trigger>
    <DialogBox title="Site menu" description="Choose a page.">
      <nav aria-label="Site">
        <RouteLinks />
      </nav>
      <Fault state="phone-menu" />
    </DialogBox>
  </Dialog.Root>
);

start({ Bookings, PhoneMenu, Providers: Tooltip.Provider });
