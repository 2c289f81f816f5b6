<script setup lang="ts">
const user = { isAdult: true };
</script>

<!-- prettier-ignore -->
<template>
  <lumeo-form-field required="yes" /><!-- wrong -->
  <lumeo-form-field :async-validator.camel="'check'" /><!-- wrong -->
  <lumeo-input v-model="user.isAdult" /><!-- wrong -->
  <lumeo-button variant="huge" /><!-- wrong -->
  <lumeo-form :model="5" /><!-- wrong -->
  <lumeo-form @lumeo-change="$event.detail.submitter" /><!-- wrong -->
  <lumeo-form @lumeo-change="$event.detail.name" />
  <lumeo-inptu /><!-- wrong -->
</template>
