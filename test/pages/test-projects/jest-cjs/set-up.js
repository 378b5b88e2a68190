require('curbcut/jest');
