import '../../components/ui/base.css';
import { createApp } from 'vue';
import PopupApp from '../../components/popup/PopupApp.vue';

createApp(PopupApp).mount('#app');
