/** How someone who is no expert tests what the rules leave of each criterion. A step is one sentence. */
export const stepsForCriteria: Readonly<Record<string, readonly string[]>> = {
  '1.1.1': [
    'Right-click each picture, icon and chart, choose Inspect, and read its name in the Accessibility pane.',
    'Imagine that the name stood in place of the picture, and check that nothing that matters would be lost.',
    'Pure decoration needs no name, and a chart needs its figures or its message in text nearby.',
  ],
  '1.2.1': [
    'Find each recording that has only sound, such as a podcast, and each video that has no sound.',
    'Play it, and check that a text beside it or behind a link tells all that it does.',
  ],
  '1.2.2': [
    'Play each video that has sound, and turn its captions on.',
    'Check that they keep time, and give the words, who says them, and the sounds that matter.',
  ],
  '1.2.3': [
    'Play each video and listen without looking at it.',
    'Watch it again, and check that what you missed is told in a described version or in a text.',
  ],
  '1.2.4': [
    'Find out whether the site ever streams live video with sound.',
    'If it does, watch a stream and check that captions come as people speak.',
  ],
  '1.2.5': [
    'Play each video and listen without looking at it.',
    'Watch it again, and check that what you missed is spoken in a described version, as a text is not enough here.',
  ],
  '1.2.6': ['Play each video that has speech, and look for a sign language interpreter in it or in a linked version.'],
  '1.2.7': [
    'Play each video and listen without looking at it.',
    'Where there is no pause to describe something that matters, look for a version that stops the picture to do so.',
  ],
  '1.2.8': [
    'Find the text that goes with each video, and check that it tells both the speech and the action, as a screenplay would.',
  ],
  '1.2.9': ['Listen to each live audio stream, and check that a text follows it as it goes.'],
  '1.3.1': [
    'Look for all that looks like a heading, a list, a table, a field’s label or a group of choices.',
    'Right-click each, choose Inspect, and check that it has the matching tag, such as h2, ul, th, label or fieldset.',
    'A div that is only styled to look like one of these is a barrier.',
  ],
  '1.3.2': [
    'Turn the styles off, as with View, Page Style, No Style in Firefox.',
    'Read from top to bottom, and check that each heading, text and label still comes with what it belongs to.',
  ],
  '1.3.3': [
    'Read the instructions, and look for words such as “the round button”, “on the right” or “at the beep”.',
    'Check that each such instruction also gives the name of what it means.',
  ],
  '1.3.4': [
    'Open the page on a phone or a tablet, and turn the device on its side and back.',
    'Check that the page turns with it, and never asks you to hold it one way.',
  ],
  '1.3.5': [
    'Find the fields that ask for the user’s own name, address, email, phone, birthday, password or card.',
    'Right-click each, choose Inspect, and check that it has an autocomplete attribute that fits, such as email.',
  ],
  '1.3.6': [
    'Inspect the regions, icons and controls, and check that their tags, roles or attributes say what each is for.',
  ],
  '1.4.1': [
    'Look for colours that mean something, as in charts, status dots, errors, the current tab and links within text.',
    'Imagine the page in grey, and check that a word, an icon, a pattern or an underline tells the same.',
  ],
  '1.4.2': [
    'Turn the sound up, load the page, and wait without touching anything.',
    'If something plays for over three seconds, check that a control on the page stops it or turns it down.',
  ],
  '1.4.3': [
    'Look for words inside pictures and charts, apart from logos, and for pale text in menus and dialogs.',
    'Pick the two colours with the eyedropper of the browser’s developer tools, and enter them in a contrast calculator.',
    'Text needs 4.5:1, or 3:1 from a size of 24 pixels, or 19 if it is bold.',
  ],
  '1.4.4': [
    'Press Ctrl and + (Command and + on a Mac) until the browser shows 200%.',
    'Check that all text has grown, that none is cut off or covered, and that each control still works.',
  ],
  '1.4.5': [
    'Try to select the words in banners, headings and buttons with the mouse, as those that can’t be selected may be a picture.',
    'Words in a picture are fine in a logo, a photo, a screenshot or a diagram, or if the page has them as text too.',
  ],
  '1.4.6': [
    'Look for words inside pictures and charts, apart from logos, and for pale text in menus and dialogs.',
    'Pick the two colours with the eyedropper of the browser’s developer tools, and enter them in a contrast calculator.',
    'Text needs 7:1, or 4.5:1 from a size of 24 pixels, or 19 if it is bold.',
  ],
  '1.4.7': [
    'Play each recording of speech, and check that any music or noise behind it is about a quarter as loud, or can be turned off.',
  ],
  '1.4.8': [
    'Check that long texts have lines of up to 80 characters, spaced at 1.5, and are not stretched to both margins.',
    'Set your own colours in the browser and zoom to 200%, and check that the text follows with no sideways scrolling.',
  ],
  '1.4.9': [
    'Look for words inside pictures, and check that each is decoration or has to look just so, as a logo does.',
  ],
  '1.4.10': [
    'Make the window 1280 pixels wide, and zoom to 400% with Ctrl and + (Command and + on a Mac).',
    'Read the page and open its menus, and check that nothing is gone and that you never scroll sideways.',
    'Tables, maps and diagrams may scroll sideways.',
  ],
  '1.4.11': [
    'Look for pale icons, borders of fields, ticks, focus rings and parts of charts that are needed to use the page.',
    'Pick the two colours with the eyedropper of the browser’s developer tools, and enter them in a contrast calculator.',
    'Each needs 3:1 against what is next to it, unless it is disabled.',
  ],
  '1.4.12': [
    'In the developer tools, add a style rule for * with line-height 1.5, letter-spacing 0.12em and word-spacing 0.16em, each marked as important.',
    'Give paragraphs a bottom margin of 2em, and check that no text is cut off or runs into other text.',
  ],
  '1.4.13': [
    'Point at things and tab to them, to find tooltips and menus that appear without a click.',
    'Check that each stays while you wait, and while you move the pointer onto it.',
    'If it covers something, check that Escape closes it.',
  ],
  '2.1.1': [
    'Put the mouse away, move with Tab and the arrow keys, and act with Enter, Space and Escape.',
    'Try all that the mouse can do, such as menus, dialogs, forms, sliders and sorting.',
  ],
  '2.1.2': [
    'Open each dialog, menu, editor and player, and move into it with Tab.',
    'Check that Tab, Escape or a key that the page tells you of gets you out again.',
  ],
  '2.1.3': [
    'Put the mouse away, move with Tab and the arrow keys, and act with Enter, Space and Escape.',
    'Try all that the mouse can do, with no exception for drawing.',
  ],
  '2.1.4': [
    'Click an empty part of the page, and press each letter, digit and sign by itself.',
    'If one of them does something, look for a setting that turns it off or changes it.',
  ],
  '2.2.1': [
    'Find out whether anything runs out, such as a session, a reservation or a message that goes away.',
    'Check that you can turn the limit off, make it ten times as long, or extend it after a warning of 20 seconds.',
    'Limits of over 20 hours, and those of live events such as auctions, are fine.',
  ],
  '2.2.2': [
    'Load the page, and watch for anything that moves, blinks or updates by itself.',
    'Check that movement ends within five seconds, or that a control pauses, stops or hides it.',
  ],
  '2.2.3': ['Go through each task slowly, and check that nothing has to be done within a set time.'],
  '2.2.4': [
    'Leave the page open, and check that each pop-up or update that comes by itself can be put off or turned off.',
  ],
  '2.2.5': ['Fill in half of a form, let the session end, sign in again, and check that your entries are still there.'],
  '2.2.6': [
    'If entries are lost after less than 20 idle hours, check that the page says so at the start, with the time.',
  ],
  '2.3.1': [
    'Watch each video and animation for flashing, or ask someone else to if flashes can make you ill.',
    'It is a barrier if an area larger than about 170 by 130 pixels flashes more than three times in a second.',
  ],
  '2.3.2': [
    'Watch each video and animation for flashing, or ask someone else to if flashes can make you ill.',
    'It is a barrier if anything, however small, flashes more than three times in a second.',
  ],
  '2.3.3': [
    'Turn on the setting for reduced motion in your system, then scroll and click, and check that nothing slides or zooms for effect.',
  ],
  '2.4.1': [
    'Load the page and press Tab once, to see whether a link offers to skip to the content, and try it.',
    'If there is none, check that the content starts with a heading or lies in a main element.',
  ],
  '2.4.2': [
    'Point at the browser’s tab to read the whole title.',
    'Check that it would let you pick this page from a list of the site’s pages.',
  ],
  '2.4.3': [
    'Press Tab through the whole page, and check that focus follows the order in which you would read and work.',
    'Open each dialog with Enter, and check that focus goes into it, and comes back when you close it.',
  ],
  '2.4.4': [
    'Read each link with the sentence, list item or table cell that it is in.',
    'Check that you can tell where it leads before you follow it.',
  ],
  '2.4.5': [
    'Start from the home page, and try to reach each page by a menu, a search, a site map or links in the text.',
    'Two of these ways must work, except for a step of a process such as a checkout.',
  ],
  '2.4.6': [
    'Read only the headings, and check that each tells you what comes under it.',
    'Read only the labels of fields and buttons, and check that each tells you what to enter or what will happen.',
  ],
  '2.4.7': [
    'Press Tab through the page, and through each menu and dialog that you can open.',
    'Check that a ring or another clear change always shows where you are.',
  ],
  '2.4.8': [
    'Open the page directly, and check that a breadcrumb or a marked menu item shows where in the site you are.',
  ],
  '2.4.9': ['Read each link with nothing around it, and check that you can tell where it leads.'],
  '2.4.10': ['Read the page, and check that a heading comes wherever the text turns to a new topic.'],
  '2.4.11': [
    'Leave banners and chats open, press Tab through the page, and go back with Shift and Tab.',
    'Check that what has focus is never wholly hidden behind a sticky header, a footer or a banner.',
  ],
  '2.4.12': [
    'Leave banners and chats open, press Tab through the page, and go back with Shift and Tab.',
    'Check that nothing covers even a part of what has focus.',
  ],
  '2.4.13': [
    'Press Tab through the page, and check that each mark of focus is as large as a line of 2 pixels around the control.',
    'Pick its colour and the colour of the same spot without focus, and check that their contrast is 3:1.',
  ],
  '2.5.1': [
    'On a touch screen, find what you can swipe or pinch, such as a carousel or a map.',
    'Check that buttons do the same with single taps.',
  ],
  '2.5.2': [
    'Press the mouse button on a control, move away from it, and only then let go.',
    'Try each kind of control, and check that nothing happens, or that it is easy to undo.',
  ],
  '2.5.3': [
    'Find the buttons and links whose words are part of a picture, and those in menus and dialogs.',
    'Right-click each, choose Inspect, and check that its name in the Accessibility pane has the words that you see.',
  ],
  '2.5.4': [
    'Open the page on a phone, and shake and tilt it.',
    'If that does something, check that a control does the same, and that a setting turns the motion off.',
  ],
  '2.5.5': ['Inspect the smallest buttons and links, and check that the size shown for each is at least 44 by 44.'],
  '2.5.6': [
    'On a device with a touch screen, change between touch, mouse and keyboard within one task, and check that each works.',
  ],
  '2.5.7': [
    'Find what can be dragged, such as sliders, cards, maps and lists that can be sorted.',
    'Check that clicks alone get the same result, as keys do not count here.',
  ],
  '2.5.8': [
    'Open each menu and dialog, and inspect its smallest buttons and links to see their size.',
    'One that is under 24 by 24 pixels is fine only within a sentence, or if a circle of 24 pixels on it touches no other.',
  ],
  '3.1.1': [
    'Read the page, and note which language most of it is in.',
    'View its source, and check that lang on the html tag names that language, such as en for English.',
  ],
  '3.1.2': [
    'Look for sentences and phrases in another language, such as quotations or a language menu.',
    'Right-click each, choose Inspect, and check that it has a lang attribute for that language.',
  ],
  '3.1.3': [
    'Look for jargon and figures of speech, and check that each is explained in the text or in a linked glossary.',
  ],
  '3.1.4': [
    'Look for abbreviations, and check that each is spelled out where it is first used or in a linked glossary.',
  ],
  '3.1.5': [
    'Judge whether a pupil of 14 could follow the text, and if not, look for a plain summary, pictures or a spoken version.',
  ],
  '3.1.6': [
    'Look for words that can be read in two ways even in their sentence, and check that the page shows which is meant.',
  ],
  '3.2.1': [
    'Press Tab through the whole page, and press no other key.',
    'Check that no window or dialog opens, no form is sent, and focus never jumps by itself.',
  ],
  '3.2.2': [
    'Type in each field, tick each box and choose from each list, without pressing a button.',
    'Check that no new page or window opens and that focus stays, unless a text before the field has warned you.',
  ],
  '3.2.3': [
    'Open several pages, and compare their menus, headers and footers.',
    'Check that the items that they share come in the same order.',
  ],
  '3.2.4': [
    'Open several pages, and find the controls that do the same job, such as search or sign in.',
    'Check that they have the same words and icons everywhere.',
  ],
  '3.2.5': [
    'Leave the page open and then use it, and check that it reloads, moves on or opens a window only when you ask it to.',
  ],
  '3.2.6': [
    'Look for help that several pages offer, such as a contact link, a phone number, a chat or common questions.',
    'Check that it comes at the same place in the order of each page.',
  ],
  '3.3.1': [
    'On a test system, send each form empty, and then with wrong values, such as an email address with no @.',
    'Check that a text names each wrong field and says what is wrong, as a red border is not enough.',
  ],
  '3.3.2': [
    'Type something in each field, and check that you can still see what the field is for.',
    'Check that required fields and special formats, such as that of a date, are told beforehand.',
  ],
  '3.3.3': [
    'On a test system, send each form empty, and then with wrong values, such as an email address with no @.',
    'Check that each message helps you to put it right, as by an example or the values that are allowed.',
  ],
  '3.3.4': [
    'Find each place where users pay, sign a contract, hand in a test, or change or delete stored data.',
    'On a test system, check that they can undo it, correct the mistakes that it finds, or look it over before it counts.',
  ],
  '3.3.5': ['Look for fields that a newcomer might not understand, and check that each has a hint or a link to help.'],
  '3.3.6': [
    'On a test system, send each form, and check that you can undo it, correct its mistakes, or look it over first.',
  ],
  '3.3.7': [
    'Go through each process that has several steps, such as a sign-up or a checkout.',
    'Check that you never have to type the same thing twice, apart from a password.',
  ],
  '3.3.8': [
    'Sign in, and paste the name, the password and any code in place of typing them.',
    'Check that this works, and that you need not solve a sum or copy distorted letters.',
  ],
  '3.3.9': [
    'Sign in, and paste the name, the password and any code in place of typing them.',
    'Check that this works, and that there is no puzzle at all, not even picking out pictures.',
  ],
  '4.1.1': [
    'Run the page through an HTML validator, and look for tags that are unclosed or wrongly nested, and for repeated ids and attributes.',
  ],
  '4.1.2': [
    'Find the controls that are not plain HTML, such as tabs, switches, accordions and custom lists.',
    'Right-click each, choose Inspect, and check in the Accessibility pane that its name and role say what it is.',
    'Use it, and check that a state such as expanded, checked or selected changes there too.',
  ],
  '4.1.3': [
    'Start a screen reader: Narrator with Ctrl, Windows and Enter, or VoiceOver with Command and F5, and the same keys stop it.',
    'Do what brings up a message without a new page, such as saving, searching or adding to a basket.',
    'Check that the message is spoken without your moving to it.',
  ],
};
