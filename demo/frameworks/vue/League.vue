<script setup lang="ts">
import { useForm } from 'lumeo-forms/vue/use-form.js';
import { h, onMounted, ref } from 'vue';
import { counted, expose, firstLeague, leagueRules, type League } from '../all-apps/league';
import { register } from '../all-apps/registration';

const league = ref(firstLeague());
const isShown = ref(true);
const form = useForm(leagueRules, { model: league, onSubmit: ({ model }) => register(model) });
onMounted(() => import('lumeo-forms'));
expose({ form, load: (next: League) => (league.value = next), show: (is: boolean) => (isShown.value = is) });

const Shown = ({ name }: { name: 'title' | 'town' }) => h('p', { id: name }, counted(name, form.values[name] ?? ''));
</script>

<template>
  <lumeo-form v-if="isShown" :ref="form.ref">
    <form>
      <input :name="form.name('title')" aria-label="Title" />
      <lumeo-input :name="form.name('town')" aria-label="Town" />
      <fieldset>
        <div v-for="(key, team) in counted('rows', form.getRowKeys('teams'))" :key="key">
          <lumeo-input :name="form.name(`teams[${team}].name`)" aria-label="Team" />
          <input
            v-for="(key, player) in form.getRowKeys(`teams[${team}].players`)"
            :key="key"
            :name="form.name(`teams[${team}].players[${player}]`)"
            aria-label="Player"
          />
        </div>
      </fieldset>
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  </lumeo-form>
  <Shown name="title" />
  <Shown name="town" />
</template>
