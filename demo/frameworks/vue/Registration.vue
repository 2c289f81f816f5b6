<script setup lang="ts">
import type { LumeoFileUpload, LumeoSelect, LumeoValidSubmitEvent } from 'lumeo-forms';
import { ref } from 'vue';
import { blank, checkUsername, example, newGuest, register, toJson } from '../all-apps/registration';

const user = ref(blank());
const showsValues = ref(false);

const save = (event: LumeoValidSubmitEvent) => event.detail.respondWith(register(user.value));
</script>

<template>
  <lumeo-form @lumeo-valid-submit="save">
    <lumeo-form-summary />
    <lumeo-form-field label="Username" required :asyncValidator="checkUsername">
      <lumeo-input v-model="user.username" name="username" />
    </lumeo-form-field>
    <lumeo-form-field label="Email" required>
      <lumeo-input v-model="user.email" name="email" type="email" />
    </lumeo-form-field>
    <lumeo-form-field label="Password" help-text="At least 8 characters.">
      <lumeo-password-input v-model="user.password" name="password" minlength="8" />
    </lumeo-form-field>
    <lumeo-form-field label="About you">
      <lumeo-textarea v-model="user.bio" name="bio" />
    </lumeo-form-field>
    <lumeo-form-field label="Age">
      <lumeo-number-input v-model.number="user.age" name="age" min="18" />
    </lumeo-form-field>
    <lumeo-form-field label="Date of birth">
      <lumeo-date-picker v-model="user.born" name="born" />
    </lumeo-form-field>
    <lumeo-form-field label="Plan">
      <lumeo-select v-model="user.plan" name="plan" placeholder="Choose a plan">
        <lumeo-select-item value="personal">Personal</lumeo-select-item>
        <lumeo-select-item value="business">Business</lumeo-select-item>
      </lumeo-select>
    </lumeo-form-field>
    <lumeo-form-field v-if="user.plan === 'business'" label="Company" required>
      <lumeo-input v-model="user.company" name="company" />
    </lumeo-form-field>
    <lumeo-form-field label="Languages">
      <lumeo-select
        name="languages"
        multiple
        :values="user.languages"
        @change="user.languages = ($event.target as LumeoSelect).values"
      >
        <option value="de">German</option>
        <option value="fr">French</option>
      </lumeo-select>
    </lumeo-form-field>
    <lumeo-form-field label="City">
      <lumeo-combobox v-model="user.city" name="city">
        <option value="oslo">Oslo</option>
        <option value="rome">Rome</option>
      </lumeo-combobox>
    </lumeo-form-field>
    <lumeo-form-field label="Contact me by">
      <lumeo-radio-group v-model="user.contact" name="contact">
        <lumeo-radio value="post">Post</lumeo-radio>
        <lumeo-radio value="phone">Phone</lumeo-radio>
      </lumeo-radio-group>
    </lumeo-form-field>
    <lumeo-form-field label="Topics">
      <lumeo-checkbox-group v-model="user.topics" name="topics">
        <lumeo-checkbox value="news">News</lumeo-checkbox>
        <lumeo-checkbox value="events">Events</lumeo-checkbox>
      </lumeo-checkbox-group>
    </lumeo-form-field>
    <lumeo-form-field label="Photos">
      <lumeo-file-upload
        name="photos"
        multiple
        :files="user.photos"
        @change="user.photos = [...($event.target as LumeoFileUpload).files]"
      />
    </lumeo-form-field>
    <lumeo-form-field>
      <lumeo-switch v-model="user.newsletter" type="checkbox" name="newsletter">Newsletter</lumeo-switch>
    </lumeo-form-field>
    <lumeo-form-field>
      <lumeo-checkbox v-model="user.terms" type="checkbox" name="terms" required>I accept the terms</lumeo-checkbox>
    </lumeo-form-field>
    <fieldset v-for="(guest, index) in user.guests" :key="guest.id">
      <lumeo-form-field label="Guest" required>
        <lumeo-input v-model="guest.name" :name="`guests[${index}].name`" />
      </lumeo-form-field>
      <lumeo-button variant="outline" @click="user.guests.splice(index, 1)">Remove guest</lumeo-button>
    </fieldset>
    <lumeo-button variant="outline" @click="user.guests.push(newGuest())">Add a guest</lumeo-button>
    <lumeo-button type="submit">Register</lumeo-button>
    <p slot="success">You are registered.</p>
  </lumeo-form>
  <lumeo-button variant="link" @click="user = example()">Fill in an example</lumeo-button>
  <lumeo-button variant="link" @click="user = blank()">Clear</lumeo-button>
  <lumeo-button variant="link" @click="showsValues = !showsValues">Show values</lumeo-button>
  <pre :hidden="!showsValues">{{ toJson(user) }}</pre>
</template>
