import { saying, testRule } from '../../../test/harness/rule-table.js';
import { instructionNotSensory } from './instruction-not-sensory.js';

const BUTTONS = '<button>Keep</button> <button>Discard</button>';

testRule(instructionNotSensory, {
  passed: {
    'no instruction': '<p>The hills are green in May.</p>',
    'the order of reading': '<p>See the section below for the fares.</p>',
    'a round trip': '<p>Choose a round trip.</p>',
    code: '<p>Use <code>red</code> here.</p>',
    'hidden text': '<p hidden>Press the green button.</p>',
    'German for links': '<p lang="de">Folgen Sie den Links.</p>',
  },
  cantTell: {
    Spanish: `<p lang="es">Pulse el botón verde.</p>${BUTTONS}`,
    Japanese: `<p lang="ja">赤いボタンを押してください。</p>${BUTTONS}`,
    'the label is given too': `<p>Press the green button to keep it.</p>${BUTTONS}`,
    'another sentence may tell': `<p>Press the green button. It is the first one.</p>${BUTTONS}`,
    'the only button': '<p>Press the green button.</p><button>Keep</button>',
    'the word is in a name': '<p>Press the green button.</p><button>Green</button><button>Red</button>',
    'a size': saying('<p>Click the <b>large</b> icon.</p>', '"large"'),
    French: '<p lang="fr">Utilisez le menu de droite.</p>',
    German: '<p lang="de">Klicken Sie auf das runde Symbol.</p>',
    Portuguese: '<p lang="pt">Os campos em vermelho são obrigatórios.</p>',
  },
});
