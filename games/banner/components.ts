import { bool, defineComponent, u32 } from 'kinora';

export const Show = defineComponent('Show', { plays: u32(), finished: bool() });
