import 'katex/dist/katex.min.css';
import { render } from 'preact';
import { Playground } from './page/playground.js';
import './styles/base.css';
import './styles/form.css';
import './styles/picture.css';
import './styles/proof.css';

render(<Playground />, document.getElementById('page')!);
