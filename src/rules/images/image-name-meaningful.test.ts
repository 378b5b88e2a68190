import { saying, testRule } from '../../../test/harness/rule-table.js';
import { imageNameMeaningful } from './image-name-meaningful.js';

testRule(imageNameMeaningful, {
  passed: {
    'a sentence that ends in a file’s name': '<img src="a.png" alt="The dialog that saves photo.png">',
    'a name with a full stop in it': '<img src="node.png" alt="Node.js">',
    'a word that is also the file’s stem': '<img src="heron.png" alt="Heron">',
    'a Spanish word that is an English placeholder': '<img lang="es" src="a.png" alt="Todo">',
    'a German word that is an English placeholder': '<img lang="de" src="a.png" alt="Alt">',
    'a placeholder of another language': '<img src="a.png" alt="Bild">',
    'a placeholder word in a description': '<img lang="ja" src="a.png" alt="富士山の写真">',
    'a number that is a year': '<img src="a.png" alt="Photo 2024">',
  },
  failed: {
    'three dots from a template': saying('<img src="a.png" alt="...">', 'a placeholder'),
    Spanish: '<img lang="es-MX" src="a.png" alt="Imagen">',
    French: '<img lang="fr" src="a.png" alt="Description de l’image">',
    German: '<img lang="de" src="a.png" alt="Bild 3">',
    Portuguese: '<img lang="pt" src="a.png" alt="imagem">',
    Japanese: '<img lang="ja" src="a.png" alt="画像１">',
    'English in a page of another language': '<img lang="ko" src="a.png" alt="image">',
    'a link that is called an image': '<a href="/offers"><img src="a.png" alt="image"></a>',
    'a camera’s name': saying('<img src="a.png" alt="DSC_0042">', 'a file name'),
    'the file’s own name, with spaces': '<img src="/img/my%20dog.png" alt="my dog.png">',
    'an address': saying('<img src="a.png" alt="https://example.com/a">', 'an address'),
    'a value that a script left': saying('<img src="a.png" alt="undefined">', 'a placeholder'),
  },
  cantTell: {
    'a link to a section of that name': '<a lang="de" href="/foto/"><img src="a.png" alt="Foto"></a>',
    'a logo that may spell the word': '<img lang="de" src="logo.svg" alt="Bild">',
    'the buttons of a gallery, once':
      '<button><img src="a.png" alt="Photo 1"></button><button><img src="b.png" alt="Photo 2"></button>',
    'a button that may insert a picture': '<button><img src="a.png" alt="Image"></button>',
  },
});
