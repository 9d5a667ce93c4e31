import '../../components/ui/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import PanelApp from '../../components/shell/PanelApp.vue';

createApp(PanelApp).use(createPinia()).mount('#app');
