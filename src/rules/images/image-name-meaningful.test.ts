import { saying, testRule } from '../../../test/harness/rule-table.js';
import { imageNameMeaningful } from './image-name-meaningful.js';

testRule(imageNameMeaningful, {
  passed: {
    'a sentence that ends in a file’s name': '<img src="a.png" alt="The dialog that saves photo.png">',
    'a name with a full stop in it': '<img src="node.png" alt="Node.js">',
    'a word that is also the file’s stem': '<img src="heron.png" alt="Heron">',
  },
  failed: {
    'a camera’s name': saying('<img src="a.png" alt="DSC_0042">', 'a file name'),
    'the file’s own name, with spaces': '<img src="/img/my%20dog.png" alt="my dog.png">',
    'an address': saying('<img src="a.png" alt="https://example.com/a">', 'an address'),
    'a value that a script left': saying('<img src="a.png" alt="undefined">', 'a placeholder'),
  },
  cantTell: {
    'a button that may insert a picture': '<button><img src="a.png" alt="Image"></button>',
  },
});
