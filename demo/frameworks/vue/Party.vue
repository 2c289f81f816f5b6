<script setup lang="ts">
import type { LumeoChangeEvent } from 'lumeo-forms';
import { ref } from 'vue';
import { copied, firstParty, reversed, withNewFirst, withoutFirst, type Party } from '../all-apps/party';
import { toJson } from '../all-apps/registration';

const initial = firstParty();
const party = ref(structuredClone(initial));
const showsValues = ref(false);

const follow = (event: LumeoChangeEvent<Party>) => (party.value = event.detail.model);
</script>

<template>
  <lumeo-form :model="initial" :values="party" @lumeo-change="follow">
    <lumeo-form-field v-for="(guest, index) in party.guests" :key="guest.id" label="Guest" required>
      <lumeo-input :name="`guests[${index}].name`" />
    </lumeo-form-field>
  </lumeo-form>
  <lumeo-button @click="party = reversed(party)">Reverse</lumeo-button>
  <lumeo-button @click="party = withoutFirst(party)">Remove the first</lumeo-button>
  <lumeo-button @click="party = withNewFirst(party)">Add one above</lumeo-button>
  <lumeo-button @click="party = copied(party)">Load a copy</lumeo-button>
  <lumeo-button @click="party.guests.reverse()">Reverse in place</lumeo-button>
  <lumeo-button variant="link" @click="showsValues = !showsValues">Show values</lumeo-button>
  <pre :hidden="!showsValues">{{ toJson(party) }}</pre>
</template>
