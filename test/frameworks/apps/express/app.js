const { randomUUID } = require('node:crypto');
const path = require('node:path');
const express = require('express');

const app = express();
app.set('views', path.join(__dirname, 'views'));
app.set('view engine', 'ejs');
app.use('/static', express.static(path.join(__dirname, 'public')));

const tools = [
  { name: 'Hand drill', picture: 'hand-drill', isOut: false },
  { name: 'Step ladder', picture: 'step-ladder', isOut: true },
];

app.get('/', (req, res) => res.render('index', { title: 'Tools to borrow', tools }));
app.get('/join', (req, res) => res.render('join', { title: 'Join', token: randomUUID() }));

module.exports = app;
