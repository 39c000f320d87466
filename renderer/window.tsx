import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls/controls.css';
import { FEATURES } from './features';
import { installFeatures } from './frame/feature';
import { Frame } from './frame/frame';
import { connectToStudio } from './studio/connection';

installFeatures(FEATURES);
connectToStudio();
createRoot(document.getElementById('studio') as HTMLElement).render(<Frame />);
