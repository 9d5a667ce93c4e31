import '../../components/ui/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import OptionsApp from '../../components/options/OptionsApp.vue';

createApp(OptionsApp).use(createPinia()).mount('#app');
